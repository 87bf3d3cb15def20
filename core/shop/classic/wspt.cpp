#include "shop/classic/rules.hpp"

namespace schedlab::shop {

/// Smith (1956): the least time per weight goes first.
Rule weightedShortestTime(const Shop& shop) {
  const auto key = [times = shop.normalGrid(), weights = shop.weightGrid()](const Candidate& task) {
    return ratio(times.inTicks(task.time), weights.inTicks(task.weight)) * weights.inTicks(1) /
           times.inTicks(1);
  };
  return {.key = key, .readsMachine = true};
}

}  // namespace schedlab::shop
