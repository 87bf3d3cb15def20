#include "models/flow_shop/classic/steps.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {

double slope(std::span<const double> times) {
  const int machines = countOf(times);
  double sum = 0;
  for (int i = 1; i <= machines; ++i) sum += (2 * i - machines - 1) * times[i - 1];
  return sum;
}

/// Palmer (1965): jobs whose times grow along the line go first.
Solution palmer(const Line& line, Context& context) {
  const Instance& shop = line.times();
  const auto slopes = keysOf(shop.jobCount(), [&](int job) { return shop.inUnits(slope(shop.times(job))); });
  Solution solution{descending(slopes)};
  if (context.tracing()) tellPalmer(line, slopes, solution, context);
  return solution;
}

}  // namespace schedlab::flow_shop
