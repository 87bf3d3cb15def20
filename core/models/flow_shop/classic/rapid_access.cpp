#include "models/flow_shop/classic/steps.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {

/// Dannenbring (1977): Johnson's rule on two sums, weighted towards the start and the end of the line.
Solution rapidAccess(const Line& line, Context& context) {
  const Instance& shop = line.times();
  const int machines = shop.machineCount();
  TwoTimes sums{std::vector<double>(shop.jobCount()), std::vector<double>(shop.jobCount())};
  for (int job = 0; job < shop.jobCount(); ++job) {
    for (int i = 1; i <= machines; ++i) {
      sums.first[job] += (machines - i + 1) * shop.times(job)[i - 1];
      sums.second[job] += i * shop.times(job)[i - 1];
    }
  }
  Solution solution{johnsonOrder(sums)};
  if (context.tracing()) tellRapidAccess(line, sums, solution, context);
  return solution;
}

}  // namespace schedlab::flow_shop
