#include "search/local_search.hpp"

#include "learning_flow_shop/evaluator.hpp"
#include "learning_flow_shop/solvers.hpp"

namespace schedlab::learning_flow_shop {

void offerStart(const Instance& shop, Context& context) {
  if (!context.best().empty()) return;
  context.improve(
      sortedBy(shop.jobCount(), [&](int job) { return ratio(shop.totalTime(job), shop.weight(job)); }));
}

Solution localSearch(const Instance& shop, Context& context) {
  offerStart(shop, context);
  if (shop.machineCount() == 2) return iteratedLocalSearch(TwoMachineEvaluator(shop), context);
  return iteratedLocalSearch(Evaluator(shop), context);
}

}  // namespace schedlab::learning_flow_shop
