#include "models/batch_tardiness/classic/steps.hpp"
#include "models/batch_tardiness/solvers.hpp"

namespace schedlab::batch_tardiness {

/// Shortest first, by the time that a batch would take at the start.
Solution spt(const Instance& instance, Context& context) {
  const auto keys = instance.keys([&](const Batch& batch) { return instance.clock(batch.size); });
  Solution solution{ascending(keys)};
  if (context.tracing()) tellSorting(instance, By::Time, keys, solution, context);
  return solution;
}

}  // namespace schedlab::batch_tardiness
