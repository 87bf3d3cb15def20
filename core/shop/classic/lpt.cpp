#include "shop/classic/rules.hpp"

namespace schedlab::shop {

/// Graham (1969): the longest operation goes first, which leaves the short ones to even out the loads.
Rule longestTime(const Shop& /*shop*/) {
  return {.key = [](const Candidate& task) { return -task.time; }, .readsMachine = true};
}

}  // namespace schedlab::shop
