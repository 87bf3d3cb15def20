#include "models/common_due_date/classic/steps.hpp"
#include "models/common_due_date/solvers.hpp"

namespace schedlab::common_due_date {

/// Shortest first, which theorem 4 can prove optimal.
Solution spt(const Instance& shop, Context& context) {
  Solution solution{ascending(shop.times), sptTheorem(shop)};
  if (context.tracing()) tellRule(narratorOf(shop, context), keyFor(shop, By::Time), solution);
  return solution;
}

}  // namespace schedlab::common_due_date
