#include "common_due_date/rest_bound.hpp"
#include "common_due_date/solvers.hpp"
#include "search/label_dp.hpp"

namespace schedlab::common_due_date {

Solution labelSearch(const Instance& shop, Context& context) {
  offerRules(shop, context);
  const Work size = shop.jobCount();
  if (size > 8) context.phase(2'000 * size * size, [&] { localSearch(shop, context); });
  RestBound bound(shop);
  return labelDp(ComparingEvaluator(shop), bound, context);
}

}  // namespace schedlab::common_due_date
