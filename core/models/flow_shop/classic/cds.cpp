#include "models/flow_shop/classic/steps.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {

/// Campbell, Dudek and Smith (1970): for each k, Johnson's rule on the first k and the last k machines.
Solution cds(const Line& line, Context& context) {
  const Instance& shop = line.times();
  const int jobs = shop.jobCount();
  const int machines = shop.machineCount();
  CdsSteps steps(line, context);
  TwoTimes sums{std::vector<double>(jobs), std::vector<double>(jobs)};
  // One machine has no split, but still needs an order.
  for (int k = 1; k <= std::max(machines - 1, 1); ++k) {
    for (int job = 0; job < jobs; ++job) {
      sums.first[job] += shop.times(job)[k - 1];
      sums.second[job] += shop.times(job)[machines - k];
    }
    const Sequence sequence = johnsonOrder(sums);
    steps.tried(k, sums, sequence);
    context.offer(sequence);
    if (k < machines - 1 && context.spend(Work{jobs} * (2 * machines + 100))) break;
  }
  steps.finished();
  return context.solution();
}

}  // namespace schedlab::flow_shop
