#include "models/batch_tardiness/classic/steps.hpp"
#include "models/batch_tardiness/solvers.hpp"

namespace schedlab::batch_tardiness {

/// Smith (1956): the least time for its weight goes first.
Solution wspt(const Instance& instance, Context& context) {
  const auto keys =
      instance.keys([&](const Batch& batch) { return ratio(instance.clock(batch.size), batch.weight); });
  Solution solution{ascending(keys)};
  if (context.tracing()) tellSorting(instance, By::TimePerWeight, keys, solution, context);
  return solution;
}

}  // namespace schedlab::batch_tardiness
