#include "shop/classic/rules.hpp"

namespace schedlab::shop {

/// The job with the least time left for each unit of its remaining work goes first.
Rule criticalRatio(const Shop& /*shop*/) {
  const auto key = [](const Candidate& task) {
    return task.due == task.now ? 0 : (task.due - task.now) / task.rest;
  };
  return {.key = key, .readsClock = true};
}

}  // namespace schedlab::shop
