#include "models/common_due_date/solvers.hpp"
#include "search/rule.hpp"

namespace schedlab::common_due_date {

std::vector<double> ratiosTo(const Instance& shop, const std::vector<double>& weights) {
  return keysOf(shop.jobCount(), [&](int job) { return ratio(shop.times[job], weights[job]); });
}

Solution spt(const Instance& shop, Context& context) {
  return {sortByRule(context, "a", shop.times), sptTheorem(shop)};
}

Solution wsptPenalty(const Instance& shop, Context& context) {
  return {sortByRule(context, "a/α", ratiosTo(shop, shop.penalties)), penaltyTheorem(shop)};
}

Solution wsptAward(const Instance& shop, Context& context) {
  return {sortByRule(context, "a/β", ratiosTo(shop, shop.awards)), awardTheorem(shop)};
}

}  // namespace schedlab::common_due_date
