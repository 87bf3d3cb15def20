#include "shop/classic/rules.hpp"

namespace schedlab::shop {

/// The job with the least time left for each unit of its remaining work goes first.
Rule criticalRatio(const Shop& shop) {
  const auto key = [grid = shop.timeGrid()](const Candidate& task) {
    const double left = grid.inTicks(task.due - task.now);
    return left == 0 ? 0 : left / grid.inTicks(task.rest);
  };
  return {.key = key, .readsClock = true};
}

}  // namespace schedlab::shop
