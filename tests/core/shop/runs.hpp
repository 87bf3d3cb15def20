#pragma once

#include "common/context.hpp"
#include "shop/reference.hpp"
#include "shop/timeline.hpp"

namespace schedlab::testing {

struct ShopRun {
  Solution solution;
  double objective;
  double bound;
};

inline ShopRun runOnShop(const shop::Shop& shop, Solution (*solver)(const shop::Shop&, Context&),
                         Settings settings = {}) {
  settings.options["timeLimit"] = 1e6;
  Context context(settings, [&](const Sequence& plan) { return shop::objectiveOf(shop, plan); });
  context.start("", {});
  if (!settings.start.empty()) context.offer(settings.start);
  Solution solution = solver(shop, context);
  const double objective = ReferenceShop(shop).objectiveOf(solution.sequence);
  return {std::move(solution), objective, context.lowerBound()};
}

}  // namespace schedlab::testing
