#include <algorithm>

#include "models/flow_shop/classic/steps.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {

/// At a blackboard one takes the smallest time that is left, and gives its job the first free position
/// if that time is on machine 1, and the last if not. This sort gives the same order.
Sequence johnsonOrder(const TwoTimes& times) {
  const auto leads = [&](int job) { return times.leads(job); };
  Sequence sequence = sortedBy(countOf(times.first),
                               [&](int job) { return leads(job) ? times.first[job] : -times.second[job]; });
  std::stable_partition(sequence.begin(), sequence.end(), leads);
  return sequence;
}

/// Johnson (1954): jobs that are quicker on machine 1 go first, by that time ascending; the rest
/// follow, by their time on machine 2 descending.
Solution johnson(const Line& line, Context& context) {
  const Instance& shop = line.times();
  const auto timesOn = [&](int machine) {
    return keysOf(shop.jobCount(), [&](int job) { return shop.times(job)[machine]; });
  };
  const TwoTimes times{timesOn(0), timesOn(1)};
  Solution solution{johnsonOrder(times)};
  if (line.plain()) solution.proof = Proof{"johnson", say("proof.johnson")};
  if (context.tracing()) tellJohnson(line, times, solution, context);
  return solution;
}

}  // namespace schedlab::flow_shop
