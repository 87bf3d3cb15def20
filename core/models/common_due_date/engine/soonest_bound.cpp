#include "models/common_due_date/engine/envelope.hpp"
#include "models/common_due_date/solvers.hpp"

namespace schedlab::common_due_date {

void startWithBound(const Instance& shop, Context& context) {
  if (context.usesHeuristics()) {
    context.improve(ascending(ratiosTo(shop, shop.penalties)));
    context.improve(ascending(ratiosTo(shop, shop.awards)));
    context.improve(ascending(shop.times));
  } else {
    context.improve(inputOrder(shop.jobCount()));
  }

  // At best, the early positions get the greatest awards and the late ones the least penalties.
  const int count = shop.jobCount();
  const Sequence byPenalty = ascending(shop.penalties);
  const Sequence byAward = ascending(shop.awards);
  const std::vector<Prefix> soonest = widestEnvelope(shop).least;
  double bound = 0;
  for (int position = 0; position < count; ++position) {
    const double end = soonest[position].clock;
    bound += shop.costAt((end > shop.due ? byPenalty : byAward)[count - 1 - position], end);
  }
  context.raiseBound(bound - 1e-15 * (count + 4) * magnitudeOf(shop));
}

}  // namespace schedlab::common_due_date
