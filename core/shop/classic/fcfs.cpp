#include "shop/classic/rules.hpp"

namespace schedlab::shop {

/// The job that has been ready for this step the longest goes first.
Rule firstComeFirstServed(const Shop& /*shop*/) {
  return {.key = [](const Candidate& task) { return task.ready; }};
}

}  // namespace schedlab::shop
