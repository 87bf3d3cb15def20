#include "shop/classic/rules.hpp"

namespace schedlab::shop {

/// The job with the most work left goes first.
Rule mostWorkRemaining(const Shop& /*shop*/) {
  return {.key = [](const Candidate& task) { return -task.rest; }};
}

}  // namespace schedlab::shop
