#include "models/batch_tardiness/classic/steps.hpp"
#include "models/batch_tardiness/solvers.hpp"

namespace schedlab::batch_tardiness {

/// Jackson (1955): the earliest due date goes first.
Solution edd(const Instance& instance, Context& context) {
  const auto keys = instance.keys([&](const Batch& batch) { return batch.due; });
  Solution solution{ascending(keys)};
  if (context.tracing()) tellSorting(instance, By::Due, keys, solution, context);
  return solution;
}

}  // namespace schedlab::batch_tardiness
