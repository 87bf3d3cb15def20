#include "models/open_shop/classic/steps.hpp"

namespace schedlab::open_shop {

double alternateTime(const Shop& shop, const Candidate& task) {
  return std::max(0.0, shop.normalGrid().snap(task.rest - task.time));
}

/// Longest alternate processing time: a free machine takes the job that still needs longest on the other
/// machine. With more than two, it is the time on all the others.
Solution lapt(const Shop& shop, Context& context) {
  const Rule longestAlternate{.key = [&](const Candidate& task) { return -alternateTime(shop, task); },
                              .readsMachine = true};
  const DecisionObserver narrator = alternateNarrator(shop, context);
  return concluded(shop, context, kDispatchingEnd, dispatched(shop, context, longestAlternate, narrator),
                   theoremIf(specialCase(shop) == "lapt", "lapt"));
}

}  // namespace schedlab::open_shop
