#include <cmath>

#include "models/batch_tardiness/solvers.hpp"

namespace schedlab::batch_tardiness {
namespace {

/// The position, from `first` on, of the batch with the greatest w / size × exp(-slack / horizon).
[[gnu::noinline]] int mostPressing(const Instance& instance, const std::vector<double>& logUrgencies,
                                   const Sequence& sequence, int first, int unitsDone, double lookAhead) {
  const double now = instance.clock(unitsDone);
  const double unitTime = instance.clock.timeOfUnit(unitsDone + 1);
  const double horizon = lookAhead * unitTime * instance.totalUnits / instance.size();
  int chosen = first;
  double greatest = -kInfinity;
  for (int at = first; at < instance.size(); ++at) {
    const Batch& batch = instance.batches[sequence[at]];
    const double slack = batch.due - now - batch.size * unitTime;
    const double priority = logUrgencies[sequence[at]] - (slack > 0 ? ratio(slack, horizon) : 0);
    if (priority <= greatest) continue;
    greatest = priority;
    chosen = at;
  }
  return chosen;
}

}  // namespace

/// The apparent tardiness cost rule (Vepsalainen and Morton, 1987). A short look ahead, counted in mean
/// batches, suits scattered due dates, and a long one suits due dates that lie close together.
void offerApparentCostOrders(const Instance& instance, Context& context) {
  const int count = instance.size();
  const auto logUrgencies =
      keysOf(count, [&](int item) { return std::log(instance.batches[item].weightPerUnit()); });
  for (const double lookAhead : {2.0, 4 + count / 16.0}) {
    Sequence sequence = context.best();
    int units = 0;
    for (int at = 0; at < count && !context.spend(3 * (count - at) + 80); ++at) {
      relocate(sequence, mostPressing(instance, logUrgencies, sequence, at, units, lookAhead), at);
      units += instance.batches[sequence[at]].size;
    }
    context.improve(sequence);
  }
}

}  // namespace schedlab::batch_tardiness
