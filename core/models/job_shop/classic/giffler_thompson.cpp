#include <algorithm>
#include <utility>

#include "models/job_shop/classic/steps.hpp"

namespace schedlab::job_shop {

/// Giffler and Thompson (1960): find the operation that could end first. Of those that could start on its
/// machine before then, a dispatching key picks one. No operation of the result could start sooner without
/// delaying another: the schedule is active.
Solution gifflerThompson(const Shop& shop, Context& context) {
  const auto id = static_cast<RuleId>(static_cast<int>(context.parameter("rule")));
  const Rule rule = ruleFor(shop, id);
  context.trace([&] { return giffler_steps::opening(shop, id); });
  offerStandIn(shop, context);
  Front front(shop);
  Plan plan;
  while (countOf(plan) < shop.taskCount()) {
    const Offer first = front.firstToEnd(context);
    if (context.mustStop()) break;
    if (fitsBoard(shop)) context.trace([&] { return giffler_steps::offers(shop, front.timeline(), plan); });

    Decision decision{.machine = first.machine, .candidates = front.conflictWith(first), .plan = plan};
    const std::vector<Candidate>& conflict = decision.candidates;
    const std::vector<double> keys =
        keysOf(countOf(conflict), [&](int at) { return rule.key(conflict[at]); });
    decision.chosen = conflict[std::min_element(keys.begin(), keys.end()) - keys.begin()];
    context.spend(Work{30} * countOf(conflict));
    context.trace([&] { return giffler_steps::conflict(shop, id, front.timeline(), first, decision); });
    context.trace([&] { return giffler_steps::chosen(shop, id, front.timeline(), decision); });

    front.place(decision.chosen.task, first.machine);
    plan.push_back(placement(decision.chosen.task, first.machine));
  }
  return concluded(shop, context, 4, completed(shop, std::move(plan)));
}

}  // namespace schedlab::job_shop
