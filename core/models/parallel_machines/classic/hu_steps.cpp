#include "models/parallel_machines/classic/steps.hpp"
#include "shop/classic/dispatching_steps.hpp"

namespace schedlab::parallel_machines {

DecisionObserver levelNarrator(const Shop& shop, Context& context, const std::vector<double>& levels) {
  context.trace([&] {
    const int highest = static_cast<int>(std::max_element(levels.begin(), levels.end()) - levels.begin());
    return openingOfDispatch(shop, say("hu.opening", {itemName(highest), rounded(levels[highest])}),
                             {{"ℓ", say("hu.level"), [&](int job) { return levels[job]; }}});
  });
  return queueNarrator(shop, context, [&] {
    return KeyOnBoard{{operationTime(shop),
                       {"ℓ", say("hu.level"), [&levels](const Candidate& task) { return levels[task.job]; }}},
                      Direction::Descending};
  });
}

}  // namespace schedlab::parallel_machines
