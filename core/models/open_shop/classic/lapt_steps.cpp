#include "models/open_shop/classic/steps.hpp"

namespace schedlab::open_shop {

DecisionObserver alternateNarrator(const Shop& shop, Context& context) {
  context.trace([&] { return openingOfDispatch(shop, say("lapt.opening"), machineColumns(shop)); });
  return queueNarrator(shop, context, [&] {
    const auto alternate = [&shop](const Candidate& task) { return alternateTime(shop, task); };
    return KeyOnBoard{{operationTime(shop), {"R", say("lapt.alternate"), alternate}}, Direction::Descending};
  });
}

}  // namespace schedlab::open_shop
