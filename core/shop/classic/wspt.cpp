#include "shop/classic/rules.hpp"

namespace schedlab::shop {

/// Smith (1956): the least time per weight goes first.
Rule weightedShortestTime(const Shop& /*shop*/) {
  return {.key = [](const Candidate& task) { return ratio(task.time, task.weight); }, .readsMachine = true};
}

}  // namespace schedlab::shop
