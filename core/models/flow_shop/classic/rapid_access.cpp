#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {

/// Dannenbring (1977): Johnson's rule on two sums, weighted towards the start and the end of the line.
Solution rapidAccess(const Instance& shop, Context& context) {
  const int machines = shop.machineCount();
  std::vector<double> early(shop.jobCount());
  std::vector<double> late(shop.jobCount());
  for (int job = 0; job < shop.jobCount(); ++job) {
    for (int i = 1; i <= machines; ++i) {
      early[job] += (machines - i + 1) * shop.times(job)[i - 1];
      late[job] += i * shop.times(job)[i - 1];
    }
  }
  return {johnsonOrder(shop, early, late, context)};
}

}  // namespace schedlab::flow_shop
