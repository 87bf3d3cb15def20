#include "shop/classic/rules.hpp"

namespace schedlab::shop {

/// Smith (1956): the shortest operation goes first. Each job delays all behind it, so the short ones should
/// lead.
Rule shortestTime(const Shop& /*shop*/) {
  return {.key = [](const Candidate& task) { return task.time; }, .readsMachine = true};
}

}  // namespace schedlab::shop
