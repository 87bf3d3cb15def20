#include "search/local_search.hpp"

#include "models/batch_forgetting/engine/charges.hpp"
#include "models/batch_forgetting/solvers.hpp"

namespace schedlab::batch_forgetting {

Solution localSearch(const Instance& shop, Context& context) {
  startWithBound(shop, context);
  return iteratedLocalSearch(Charges(shop, context), context);
}

}  // namespace schedlab::batch_forgetting
