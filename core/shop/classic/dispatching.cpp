#include "shop/classic/dispatching.hpp"

#include "shop/classic/dispatching_steps.hpp"
#include "shop/classic/method.hpp"
#include "shop/classic/rules.hpp"

namespace schedlab::shop {

Rule ruleFor(const Shop& shop, RuleId id) {
  constexpr std::array kMakers{firstComeFirstServed, shortestTime,      longestTime,
                               weightedShortestTime, earliestDueDate,   leastSlack,
                               criticalRatio,        mostWorkRemaining, apparentTardinessCost};
  return kMakers[static_cast<int>(id)](shop);
}

std::optional<Proof> theoremFor(const Shop& shop, RuleId id) {
  const bool single = shop.layout == Layout::SingleMachine;
  if (id == RuleId::Wspt)
    return theoremIf(single && shop.hasOnly() && shop.goal == Goal::WeightedCompletion, "wspt");
  if (id == RuleId::Edd) return theoremIf(single && shop.hasOnly() && shop.goal == Goal::MaxLateness, "edd");
  if (id != RuleId::Spt || shop.goal != Goal::TotalCompletion) return std::nullopt;
  if (shop.layout == Layout::ParallelMachines)
    return theoremIf(shop.hasOnly() && hasIdenticalMachines(shop), "spt-parallel");
  if (shop.hasOnly()) return theoremIf(single, "spt");
  return theoremIf(single && shop.hasOnly(kLearning) && shop.learning.curve == Curve::Position,
                   "spt-learning");
}

Solution dispatch(const Shop& shop, Context& context, RuleId id) {
  context.trace([&] {
    return openingOfDispatch(
        shop,
        say(shop.layout == Layout::FlowShop ? "dispatch.openingOfLine" : "dispatch.opening", {pickOf(id)}));
  });
  const DecisionObserver narrator = queueNarrator(shop, context, [&] { return keyOnBoard(shop, id); });
  return concluded(shop, context, kDispatchingEnd, dispatched(shop, context, ruleFor(shop, id), narrator),
                   theoremFor(shop, id));
}

}  // namespace schedlab::shop
