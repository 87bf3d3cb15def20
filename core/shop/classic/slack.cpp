#include "shop/classic/rules.hpp"

namespace schedlab::shop {

/// The job with the least time to spare goes first. The clock takes the same from all, so their order holds.
Rule leastSlack(const Shop& /*shop*/) {
  return {.key = [](const Candidate& task) { return task.slack; }};
}

}  // namespace schedlab::shop
