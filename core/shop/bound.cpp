#include "shop/bound.hpp"

#include "shop/exact/crowd_bound.hpp"
#include "shop/preemption.hpp"

namespace schedlab::shop {
namespace {

/// Each job alone, at a factor that no machine gets below.
double loneJobsBound(const Shop& shop) {
  double work = 0;
  for (int option = 0; option < shop.optionCount() && shop.has(kLearning); ++option)
    work += shop.timeOf(option);
  const double factor = shop.factor(shop.taskCount(), work);
  double bound = noCost(shop.goal);
  for (int job = 0; job < shop.jobCount(); ++job)
    bound =
        joined(shop.goal, bound, jobCost(shop, job, shop.jobs[job].release + shop.jobs[job].work * factor));
  return shop.costGrid().roundUp(bound);
}

/// Whether a look at every task on each of its machines would take seconds.
bool tooManyChoices(const Shop& shop) {
  double choices = 0;
  for (int option = 0; option < shop.optionCount(); ++option)
    choices += shop.stations[shop.stationOf(option)].copies();
  return choices > 1e8;
}

}  // namespace

void raiseGeneralBound(const Shop& shop, Context& context) {
  if (shop.preemptive && !shop.sequenced()) {
    context.raiseBound(wrapLength(shop));
    return;
  }
  context.raiseBound(loneJobsBound(shop));
  if (context.limitReached() || tooManyChoices(shop)) return;
  const Node root(shop);
  const Placed placed(shop.taskCount());
  Outlook outlook(shop);
  if (context.spend(3 * timingWork(shop)) && context.limitReached()) return;
  if (outlook.look(root, placed, context))
    context.raiseBound(CrowdBound(shop, outlook).of(root, placed, kInfinity, context));
}

}  // namespace schedlab::shop
