#include "models/batch_tardiness/classic/steps.hpp"
#include "models/batch_tardiness/solvers.hpp"

namespace schedlab::batch_tardiness {

/// The earliest due date for its weight goes first.
Solution wedd(const Instance& instance, Context& context) {
  const auto keys = instance.keys([&](const Batch& batch) { return ratio(batch.due, batch.weight); });
  Solution solution{ascending(keys)};
  if (context.tracing()) tellSorting(instance, By::DuePerWeight, keys, solution, context);
  return solution;
}

}  // namespace schedlab::batch_tardiness
