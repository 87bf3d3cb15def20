#include "models/common_due_date/classic/steps.hpp"
#include "models/common_due_date/solvers.hpp"

namespace schedlab::common_due_date {

/// By time over penalty, which theorem 1 or 3 can prove optimal.
Solution wsptPenalty(const Instance& shop, Context& context) {
  Solution solution{ascending(ratiosTo(shop, shop.penalties)), penaltyTheorem(shop)};
  if (context.tracing()) tellRule(narratorOf(shop, context), keyFor(shop, By::TimePerPenalty), solution);
  return solution;
}

}  // namespace schedlab::common_due_date
