#include <cmath>

#include "models/batch_tardiness/engine/level_bound.hpp"
#include "models/batch_tardiness/solvers.hpp"

namespace schedlab::batch_tardiness {

void offerQuickStart(const Instance& instance, Context& context) {
  if (context.usesHeuristics()) {
    context.improve(ascending(instance.keys([](const Batch& batch) { return batch.due; })));
    context.improve(ascending(
        instance.keys([&](const Batch& batch) { return ratio(instance.clock(batch.size), batch.weight); })));
  } else {
    context.improve(inputOrder(instance.size()));
  }
  context.raiseBound(0);
}

Solution withFallback(const Instance& instance, Context& context, const TableMethod& method) {
  // A bound that closed the gap would end the run before a trace has any table to show.
  const bool traced = context.tracing();
  if (traced) {
    context.offer(inputOrder(instance.size()));
  } else {
    offerQuickStart(instance, context);
  }
  const Instance quick = tabulated(instance, context, std::ldexp(instance.size(), instance.size() - 1));
  const double bound = levelBound(quick, context);
  if (!traced) context.raiseBound(bound);
  Solution solution = method(quick);
  context.raiseBound(bound);
  return solution.proof ? solution : context.solution();
}

}  // namespace schedlab::batch_tardiness
