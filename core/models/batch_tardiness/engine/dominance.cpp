#include "models/batch_tardiness/engine/dominance.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace schedlab::batch_tardiness {
namespace {

/// Has the exact sign of one.weight / one.size - other.weight / other.size.
double urgencyOver(const Batch& one, const Batch& other) {
  const double left = one.weight * other.size;
  const double right = other.weight * one.size;
  if (left != right) return left - right;
  return std::fma(one.weight, other.size, -left) - std::fma(other.weight, one.size, -right);
}

}  // namespace

Sequence rankOrder(const Instance& instance) {
  const auto key = [&](int item) {
    const Batch& batch = instance.batches[item];
    return std::tuple(batch.weight > 0 ? batch.due : kInfinity, batch.size, -batch.weight, item);
  };
  Sequence ranked = inputOrder(instance.size());
  std::sort(ranked.begin(), ranked.end(), [&](int a, int b) { return key(a) < key(b); });
  return ranked;
}

int contestedCount(const Instance& instance, const Sequence& ranked) {
  int count = instance.size();
  for (int units = instance.totalUnits; count > 0 && instance.cost(ranked[count - 1], units) == 0; --count) {
    units -= instance.batches[ranked[count - 1]].size;
  }
  return count;
}

Dominance::Dominance(const Instance& instance, Context& context)
    : instance_(instance),
      ranked_(rankOrder(instance)),
      rank_(instance.size()),
      earliest_(instance.sizes()),
      latest_(instance.size(), instance.totalUnits),
      earliestTime_(instance.size()) {
  contested_ = contestedCount(instance, ranked_);
  for (int rank = 0; rank < instance.size(); ++rank) rank_[ranked_[rank]] = rank;

  constexpr int kMostRounds = 4;
  for (int round = 0; round < kMostRounds && narrowWindows(context); ++round) {
  }
  int units = 0;
  for (int rank = 0; rank < contested_ && !context.spend(60 * rank + 500); ++rank) {
    const int batch = ranked_[rank];
    units += instance.batches[batch].size;
    const int ahead =
        units - unitsThatCanWait(std::span(ranked_.data(), rank), batch, context.bestObjective());
    earliest_[batch] = std::max(earliest_[batch], ahead);
  }
}

/// At most how many units of these batches can end after the due date of `batch`, at a cost within `budget`.
int Dominance::unitsThatCanWait(std::span<const int> others, int batch, double budget) const {
  // Each one's cost for a unit, and its size.
  std::vector<std::pair<double, int>> offers;
  for (const int other : others) {
    const Batch& waiting = instance_.batches[other];
    offers.emplace_back(waiting.costAt(instance_.batches[batch].due) / waiting.size, waiting.size);
  }
  std::sort(offers.begin(), offers.end());
  int units = 0;
  for (const auto& [rate, size] : offers) {
    // The last one is taken whole, which also covers rounding.
    units += size;
    budget -= rate * size * (1 - 1e-9);
    if (budget < 0) break;
  }
  return units;
}

std::vector<int> Dominance::earliestEnds(const std::vector<double>& latestTimes) const {
  std::vector<int> ends = earliest_;
  for (int rank = 0; rank < contested_; ++rank) {
    const Batch& batch = instance_.batches[ranked_[rank]];
    int units = batch.size;
    for (const int other : std::span(ranked_.data(), rank)) {
      units += latestTimes[other] <= batch.due ? instance_.batches[other].size : 0;
    }
    ends[ranked_[rank]] = std::max(ends[ranked_[rank]], units);
  }
  return ends;
}

/// A later start lets more batches precede, so this is worth repeating while it returns true.
bool Dominance::narrowWindows(Context& context) {
  const int count = instance_.size();
  const std::vector<int> before = earliest_;
  std::vector<int> latest(count, instance_.totalUnits);
  for (int second = 0; second < count; ++second) {
    if (context.spend(6 * count)) return false;
    earliestTime_[second] = instance_.clock(earliest_[second]);
    earliest_[second] = instance_.batches[second].size;
    for (int first = 0; first < count; ++first) {
      if (!precedes(first, second)) continue;
      earliest_[second] += instance_.batches[first].size;
      latest[first] -= instance_.batches[second].size;
    }
  }
  latest_ = latest;
  return earliest_ != before;
}

bool Dominance::precedes(int first, int second) const {
  if (!contest(first, second)) return rank_[first] < rank_[second];
  const Batch& one = instance_.batches[first];
  const Batch& other = instance_.batches[second];
  if (one.size > other.size || one.weight < other.weight) return false;
  if (rank_[first] < rank_[second]) return true;
  // Against rank order the swap must gain, and it does if `first` is late wherever `second` can end.
  return one.weight > 0 && (one.size < other.size || one.weight > other.weight) &&
         one.due < earliestTime_[second];
}

bool Dominance::mayFollow(int first, int second, int units) const {
  if (first == second || precedes(second, first)) return false;
  if (!contest(first, second)) return true;
  const Batch& one = instance_.batches[first];
  const Batch& other = instance_.batches[second];
  const bool inRank = rank_[first] < rank_[second];
  const double end = instance_.clock(units);
  if (one.costAt(end) == 0) return inRank && other.costAt(end) == 0;

  const double oneAhead = instance_.clock(units - other.size);
  const double otherAhead = instance_.clock(units - one.size);
  if (instance_.clock.isLinear() && one.due < oneAhead && other.due < otherAhead) {
    const double urgency = urgencyOver(one, other);
    return urgency == 0 ? inRank : urgency > 0;
  }
  // Where rounding could hide which order is cheaper, both stay.
  const double margin = 1e-14 * (one.weight + other.weight) * end;
  return one.costAt(oneAhead) + other.costAt(end) <= other.costAt(otherAhead) + one.costAt(end) + margin;
}

}  // namespace schedlab::batch_tardiness
