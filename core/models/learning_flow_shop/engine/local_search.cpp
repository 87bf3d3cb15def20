#include "search/local_search.hpp"

#include "models/learning_flow_shop/engine/machine_bound.hpp"
#include "models/learning_flow_shop/evaluator.hpp"
#include "models/learning_flow_shop/solvers.hpp"

namespace schedlab::learning_flow_shop {
namespace {

/// The jobs by total time over weight.
void offerStart(const Instance& shop, Context& context) {
  context.improve(
      sortedBy(shop.jobCount(), [&](int job) { return ratio(shop.totalTime(job), shop.weight(job)); }));
}

}  // namespace

Solution localSearch(const Instance& shop, Context& context) {
  offerStart(shop, context);
  if (shop.machineCount() == 2) return iteratedLocalSearch(TwoMachineEvaluator(shop), context);
  return iteratedLocalSearch(Evaluator(shop), context);
}

void warmUp(const Instance& shop, Context& context, double work) {
  if (context.usesHeuristics()) offerStart(shop, context);
  if (context.best().empty()) context.improve(inputOrder(shop.jobCount()));
  context.raiseBound(MachineBound(shop).ofAll());
  if (work > 0) context.heuristic(static_cast<Work>(work), [&] { localSearch(shop, context); });
}

}  // namespace schedlab::learning_flow_shop
