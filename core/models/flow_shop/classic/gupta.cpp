#include <algorithm>

#include "models/flow_shop/classic/steps.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {

double quickestPair(std::span<const double> times) {
  double least = kInfinity;
  for (int i = 0; i + 1 < countOf(times); ++i) least = std::min(least, times[i] + times[i + 1]);
  return least;
}

/// Gupta (1971): by e / min(p_i + p_(i+1)) descending, where e is 1 for a job that is quicker on the
/// first machine than on the last, and -1 otherwise.
Solution gupta(const Line& line, Context& context) {
  const Instance& shop = line.times();
  const auto indices = keysOf(shop.jobCount(), [&](int job) {
    const auto times = shop.times(job);
    const int e = times.front() < times.back() ? 1 : -1;
    return e * ratio(1, shop.inUnits(quickestPair(times)));
  });
  Solution solution{descending(indices)};
  if (context.tracing()) tellGupta(line, indices, solution, context);
  return solution;
}

}  // namespace schedlab::flow_shop
