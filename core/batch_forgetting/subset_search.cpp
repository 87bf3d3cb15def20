#include "batch_forgetting/charges.hpp"
#include "batch_forgetting/solvers.hpp"
#include "search/subset_dp.hpp"

namespace schedlab::batch_forgetting {

Solution subsetSearch(const Instance& shop, Context& context) {
  context.offer(byLengthPerJob(shop));
  const Charges charges(shop, context);
  const auto costsIn = [&](int count, int jobs) {
    return [&, count, jobs](int last) { return charges.of(last, count - 1, jobs - charges.sizes()[last]); };
  };
  Solution solution = subsetDp(charges.sizes(), Side::Front, costsIn, context);
  if (!solution.proof) startWithBound(shop, context);
  return solution;
}

}  // namespace schedlab::batch_forgetting
