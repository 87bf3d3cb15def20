#include "shop/classic/dispatching.hpp"

#include "shop/classic/dispatching_steps.hpp"
#include "shop/classic/method.hpp"
#include "shop/classic/rules.hpp"
#include "shop/goal.hpp"

namespace schedlab::shop {

Rule ruleFor(const Shop& shop, RuleId id) {
  constexpr std::array kMakers{firstComeFirstServed, shortestTime,      longestTime,
                               weightedShortestTime, earliestDueDate,   leastSlack,
                               criticalRatio,        mostWorkRemaining, apparentTardinessCost};
  return kMakers[static_cast<int>(id)](shop);
}

std::optional<Proof> theoremFor(const Shop& shop, RuleId id) {
  if (shop.taskCount() > shop.jobCount()) return std::nullopt;
  const bool single = shop.machineCount() == 1;
  const bool plain = single && shop.hasOnly(kHarmless);
  if (id == RuleId::Wspt) return theoremIf(plain && shop.goal == Goal::WeightedCompletion, "wspt");
  if (id == RuleId::Edd) return theoremIf(plain && shop.goal == Goal::MaxLateness, "edd");
  if (id != RuleId::Spt) return std::nullopt;
  const bool total = simplestGoal(shop) == Goal::TotalCompletion;
  if (!single)
    return theoremIf(total && shop.hasOnly(kAvailability) && hasIdenticalMachines(shop), "spt-parallel");
  if (!shop.has(kLearning)) return theoremIf(plain && shop.goal == Goal::TotalCompletion, "spt");
  // Each curve falls with the position, or is convex in the work done, so it never hurts to swap a shorter
  // job forward.
  return theoremIf(shop.hasOnly(kLearning | kAvailability) && (total || shop.goal == Goal::Makespan),
                   "spt-learning");
}

std::string optimalRule(const Shop& shop) {
  for (const RuleId rule : kRules)
    if (theoremFor(shop, rule)) return idOf(rule);
  return "";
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
