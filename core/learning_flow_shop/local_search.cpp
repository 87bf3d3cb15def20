#include "search/local_search.hpp"

#include "learning_flow_shop/evaluator.hpp"
#include "learning_flow_shop/machine_bound.hpp"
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

void warmUp(const Instance& shop, Context& context) {
  if (!context.best().empty()) return;
  offerStart(shop, context);
  context.raiseBound(MachineBound(shop).ofAll());
  const Work jobs = shop.jobCount();
  const Work enough = jobs * jobs * jobs * shop.machineCount() * 100;
  context.phase(std::min(enough, context.workLeft() / 2), [&] { localSearch(shop, context); });
}

}  // namespace schedlab::learning_flow_shop
