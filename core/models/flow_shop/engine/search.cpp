#include "models/flow_shop/engine/search.hpp"

#include "models/flow_shop/engine/machine_bound.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {

void startFromNeh(const Instance& shop, Context& context) {
  if (!context.best().empty() && context.lowerBound() > -kInfinity) return;
  context.untraced([&] {
    context.offer(context.usesHeuristics() ? nehOrder(shop, context) : inputOrder(shop.jobCount()));
  });
  context.trace([&] {
    return Step("improve").with("sequence", context.best()).with("objective", context.bestObjective());
  });
  context.raiseBound(shop.inUnits(machineBound(shop)));
}

}  // namespace schedlab::flow_shop
