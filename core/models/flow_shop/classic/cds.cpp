#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {

/// Campbell, Dudek and Smith (1970): for each k, Johnson's rule on the first k and the last k machines.
Solution cds(const Instance& shop, Context& context) {
  const int jobs = shop.jobCount();
  const int machines = shop.machineCount();
  std::vector<double> first(jobs);
  std::vector<double> last(jobs);
  // One machine has no split, but still needs an order.
  for (int k = 1; k <= std::max(machines - 1, 1); ++k) {
    for (int job = 0; job < jobs; ++job) {
      first[job] += shop.times(job)[k - 1];
      last[job] += shop.times(job)[machines - k];
    }
    context.offer(johnsonOrder(shop, first, last, context, k));
    if (k < machines - 1 && context.spend(Work{jobs} * (2 * machines + 100))) break;
  }
  return context.solution();
}

}  // namespace schedlab::flow_shop
