#include "models/parallel_machines/classic/steps.hpp"
#include "shop/goal.hpp"
#include "shop/timeline.hpp"

namespace schedlab::parallel_machines {

/// Horn (1973); Bruno, Coffman and Sethi (1974): a job that is k-th from its machine's end delays itself and
/// k − 1 others, so it adds k · p to the total. The cheapest assignment of jobs to positions is optimal.
Solution assignment(const Shop& shop, Context& context) {
  offerStandIn(shop, context);
  PositionMatching matching(shop);
  context.trace([&] { return assignment_steps::opening(shop, matching); });
  // Long jobs belong near the end, so if they enter first, few have to give way later.
  for (const int job : sortedBy(shop.jobCount(), [&](int each) { return -shop.jobs[each].work; })) {
    const Sequence moved = matching.add(job, context);
    if (moved.empty()) break;
    context.trace([&] { return assignment_steps::entered(shop, matching, moved); });
  }
  return concluded(shop, context, 4, completed(shop, matching.plan()),
                   theoremIf(simplestGoal(shop) == Goal::TotalCompletion && shop.hasOnly(), "assignment"));
}

}  // namespace schedlab::parallel_machines
