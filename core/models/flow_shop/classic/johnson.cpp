#include <algorithm>

#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {

Sequence johnsonOrder(const Instance& shop, const std::vector<double>& first,
                      const std::vector<double>& second, Context& context, int machines) {
  const int jobs = shop.jobCount();
  const auto leads = [&](int job) { return first[job] < second[job]; };
  Sequence sequence = sortedBy(jobs, [&](int job) { return leads(job) ? first[job] : -second[job]; });
  const auto rest = std::stable_partition(sequence.begin(), sequence.end(), leads);

  context.trace([&] {
    Step step("johnson");
    step.with("first", keysOf(jobs, [&](int job) { return shop.inUnits(first[job]); }))
        .with("second", keysOf(jobs, [&](int job) { return shop.inUnits(second[job]); }))
        .with("leading", static_cast<int>(rest - sequence.begin()))
        .with("sequence", sequence)
        .with("objective", context.objectiveOf(sequence));
    if (machines > 0) step.with("machines", machines);
    return step;
  });
  return sequence;
}

/// Johnson (1954): jobs that are quicker on machine 1 go first, by that time ascending; the rest
/// follow, by their time on machine 2 descending.
Solution johnson(const Instance& shop, Context& context) {
  const auto timesOn = [&](int machine) {
    return keysOf(shop.jobCount(), [&](int job) { return shop.times(job)[machine]; });
  };
  return {johnsonOrder(shop, timesOn(0), timesOn(1), context), Proof{"johnson", say("proof.johnson")}};
}

}  // namespace schedlab::flow_shop
