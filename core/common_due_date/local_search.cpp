#include "search/local_search.hpp"

#include "common_due_date/slopes.hpp"
#include "common_due_date/solvers.hpp"

namespace schedlab::common_due_date {

Solution localSearch(const Instance& shop, Context& context) {
  offerRules(shop, context);
  return iteratedLocalSearch(ComparingEvaluator(shop), context);
}

}  // namespace schedlab::common_due_date
