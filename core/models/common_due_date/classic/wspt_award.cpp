#include "models/common_due_date/classic/steps.hpp"
#include "models/common_due_date/solvers.hpp"

namespace schedlab::common_due_date {

/// By time over award, which theorem 2 can prove optimal.
Solution wsptAward(const Instance& shop, Context& context) {
  Solution solution{ascending(ratiosTo(shop, shop.awards)), awardTheorem(shop)};
  if (context.tracing()) tellRule(narratorOf(shop, context), keyFor(shop, By::TimePerAward), solution);
  return solution;
}

}  // namespace schedlab::common_due_date
