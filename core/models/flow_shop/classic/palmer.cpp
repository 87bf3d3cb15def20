#include "models/flow_shop/solvers.hpp"
#include "search/rule.hpp"

namespace schedlab::flow_shop {

double slope(std::span<const double> times) {
  const int machines = countOf(times);
  double sum = 0;
  for (int i = 1; i <= machines; ++i) sum += (2 * i - machines - 1) * times[i - 1];
  return sum;
}

/// Palmer (1965): jobs whose times grow along the line go first.
Solution palmer(const Instance& shop, Context& context) {
  const auto slopes = keysOf(shop.jobCount(), [&](int job) { return shop.inUnits(slope(shop.times(job))); });
  return {sortByRule(context, "S", slopes, Direction::Descending)};
}

}  // namespace schedlab::flow_shop
