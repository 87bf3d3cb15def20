#include "models/parallel_machines/classic/position_matching.hpp"

#include <algorithm>

namespace schedlab::parallel_machines {

using namespace shop;

PositionMatching::PositionMatching(const Shop& shop) : shop_(shop), times_(shop.machineCount()) {
  for (int machine = 0; machine < shop.machineCount(); ++machine) positions_.push_back({machine});
}

double PositionMatching::timeOn(int job, int machine) const {
  return shop_.canRun(job, machine) ? shop_.normalTime(job, machine) : kInfinity;
}

Sequence PositionMatching::add(int job, Context& context) {
  const int count = countOf(positions_);
  distances_.assign(count, kInfinity);
  sources_.assign(count, kNone);
  unsettled_ = inputOrder(count);
  int open = count;
  int nearest = settleNext(job, kNone, 0, open--);
  while (positions_[nearest].holder != kNone) {
    if (context.spend(3 * count)) return {};
    const Position& taken = positions_[nearest];
    const double offset = distances_[nearest] - (cost(taken.holder, taken) - taken.price);
    nearest = settleNext(taken.holder, nearest, offset, open--);
  }
  context.spend(5 * count);
  for (int at = open; at < count; ++at)
    positions_[unsettled_[at]].price += distances_[unsettled_[at]] - distances_[nearest];
  positions_.push_back({positions_[nearest].machine, positions_[nearest].fromEnd + 1});

  Sequence moved;
  for (int at = nearest; at != kNone; at = sources_[at]) {
    positions_[at].holder = sources_[at] == kNone ? job : positions_[sources_[at]].holder;
    moved.push_back(positions_[at].holder);
  }
  return {moved.rbegin(), moved.rend()};
}

/// Lets the job leave `source` for each of the first `open` unsettled positions. Moves the nearest of those
/// behind the others, and returns it. In a tie a free one wins, since it ends the path.
[[gnu::noinline]] int PositionMatching::settleNext(int job, int source, double offset, int open) {
  std::fill(times_.begin(), times_.end(), kInfinity);
  shop_.forEachMachine(job, [&](int machine, double time) { times_[machine] = time; });
  double least = kInfinity;
  int leastAt = 0;
  for (int at = 0; at < open; ++at) {
    const int index = unsettled_[at];
    const Position& position = positions_[index];
    const double distance = offset + (position.fromEnd * times_[position.machine] - position.price);
    if (distance < distances_[index]) {
      distances_[index] = distance;
      sources_[index] = source;
    }
    if (distances_[index] < least || (distances_[index] == least && position.holder == kNone)) {
      least = distances_[index];
      leastAt = at;
    }
  }
  std::swap(unsettled_[leastAt], unsettled_[open - 1]);
  return unsettled_[open - 1];
}

Plan PositionMatching::plan() const {
  Plan plan;
  for (const int at : sortedBy(countOf(positions_), [&](int each) { return -positions_[each].fromEnd; }))
    if (positions_[at].holder != kNone)
      plan.push_back(placement(positions_[at].holder, positions_[at].machine));
  return plan;
}

}  // namespace schedlab::parallel_machines
