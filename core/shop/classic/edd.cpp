#include "shop/classic/rules.hpp"

namespace schedlab::shop {

/// Jackson (1955): the job that is due first goes first.
Rule earliestDueDate(const Shop& /*shop*/) {
  return {.key = [](const Candidate& task) { return task.due; }};
}

}  // namespace schedlab::shop
