#include "models/batch_tardiness/engine/descent.hpp"

#include <algorithm>
#include <utility>

namespace schedlab::batch_tardiness {

Descent::Descent(const Instance& instance, Context& context)
    : instance_(instance), context_(context), slots_(instance.size()), plans_(instance.size() + 1) {}

void Descent::run(Timeline& timeline, int first, int end, int reach) {
  while (!context_.mustStop() && step(timeline, first, end, reach)) {
  }
}

bool Descent::step(Timeline& timeline, int first, int end, int reach) {
  describe(timeline, first, end);
  plans_[first] = {};
  int planned = first;
  for (; planned < end && !context_.mustStop(); ++planned) {
    plans_[planned + 1] = bestPlanThrough(timeline, std::max(first, planned - reach), planned);
  }
  for (int last = planned - 1; last > first; --last) {
    const Plan& plan = plans_[last + 1];
    if (plan.kind == Kind::None) continue;
    if (plan.kind == Kind::Swap) std::swap(timeline.sequence[plan.first], timeline.sequence[last]);
    if (plan.kind == Kind::FirstToLast) relocate(timeline.sequence, plan.first, last);
    if (plan.kind == Kind::LastToFirst) relocate(timeline.sequence, last, plan.first);
    timeline.update(plan.first, last + 1);
    last = plan.first;
  }
  return plans_[planned].rise < 0;
}

void Descent::describe(const Timeline& timeline, int first, int end) {
  double cost = 0;
  double slope = 0;
  for (int at = first; at < end; ++at) {
    const Batch& batch = timeline.batchAt(at);
    slots_[at] = {batch, timeline.unitsBefore(at), timeline.costAt(at), cost, slope};
    const int units = timeline.unitsBefore(at + 1);
    cost += timeline.costAt(at);
    if (timeline.costAt(at) > 0)
      slope += batch.weight * (instance_.clock(units) - instance_.clock(units - 1));
  }
  leastGain_ = toleranceAt(cost);
  context_.spend(4 * (end - first) * instance_.costWork());
}

[[gnu::noinline]] Descent::Plan Descent::bestPlanThrough(const Timeline& timeline, int earliest, int last) {
  const UnitClock& clock = instance_.clock;
  const Slot tail = slots_[last];
  const int endUnits = tail.start + tail.batch.size;
  const double endTime = clock(endUnits);
  Plan best{plans_[last].rise};
  // A batch that is on time gains nothing by going earlier.
  const bool late = tail.cost > 0;
  double riseAhead = 0;
  int readings = 3 * (last - earliest);
  for (int first = last - 1; first >= earliest; --first) {
    Slot& head = slots_[first];
    const auto consider = [&](Kind kind, double rise) {
      if (rise < -leastGain_ && plans_[first].rise + rise < best.rise)
        best = {plans_[first].rise + rise, kind, first};
    };
    const double headRise = head.batch.costAt(endTime) - head.cost;
    if (late) head.riseBehind += tail.batch.costAt(clock(endUnits - head.batch.size)) - tail.cost;
    consider(Kind::FirstToLast, headRise + head.riseBehind);

    const Slot& next = slots_[first + 1];
    const double tailRise = late ? tail.batch.costAt(clock(head.start + tail.batch.size)) - tail.cost : 0;
    if (late) {
      riseAhead += head.batch.costAt(clock(next.start + tail.batch.size)) - head.cost;
      consider(Kind::LastToFirst, tailRise + riseAhead);
    }

    // Pricing a swap takes a pass over the batches between, so a hopeful guess comes first.
    const int delay = tail.batch.size - head.batch.size;
    const double hope =
        std::max(delay * (tail.slopeBefore - next.slopeBefore), next.costBefore - tail.costBefore);
    if (plans_[first].rise + headRise + tailRise + hope < best.rise - leastGain_) {
      consider(Kind::Swap, headRise + tailRise + timeline.riseIfDelayed(first + 1, last, delay));
      readings += last - first;
      if (readings > 10'000 && context_.spend(std::exchange(readings, 0) * instance_.costWork())) break;
    }
  }
  context_.spend(readings * instance_.costWork());
  return best;
}

}  // namespace schedlab::batch_tardiness
