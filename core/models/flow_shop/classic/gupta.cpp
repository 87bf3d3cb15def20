#include "models/flow_shop/solvers.hpp"
#include "search/rule.hpp"

namespace schedlab::flow_shop {

/// Gupta (1971): by e / min(p_i + p_(i+1)) descending, where e is 1 for a job that is quicker on the
/// first machine than on the last, and -1 otherwise.
Solution gupta(const Instance& shop, Context& context) {
  const auto indexOf = [&](int job) {
    const auto times = shop.times(job);
    double leastPair = kInfinity;
    for (int i = 0; i + 1 < shop.machineCount(); ++i)
      leastPair = std::min(leastPair, times[i] + times[i + 1]);
    return (times.front() < times.back() ? 1 : -1) * ratio(1, shop.inUnits(leastPair));
  };
  return {sortByRule(context, "e / min(pᵢ + pᵢ₊₁)", keysOf(shop.jobCount(), indexOf), Direction::Descending)};
}

}  // namespace schedlab::flow_shop
