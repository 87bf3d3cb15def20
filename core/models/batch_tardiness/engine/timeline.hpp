#pragma once

#include <numeric>
#include <vector>

#include "models/batch_tardiness/instance.hpp"

namespace schedlab::batch_tardiness {

/// A sequence with the units done and the cost at each position, so that a change is cheap to price.
class Timeline {
 public:
  Timeline(const Instance& instance, Sequence start)
      : sequence(std::move(start)), instance_(instance), done_(sequence.size() + 1), costs_(sequence.size()) {
    update(0, instance.size());
  }

  /// After a change to it, call `update`.
  Sequence sequence;

  /// Takes in a new order of the positions [first, end).
  void update(int first, int end) {
    for (int at = first; at < end; ++at) {
      done_[at + 1] = done_[at] + batchAt(at).size;
      costs_[at] = costIfEndingAt(at, done_[at + 1]);
    }
  }

  const Batch& batchAt(int position) const { return instance_.batches[sequence[position]]; }
  int unitsBefore(int position) const { return done_[position]; }
  double costAt(int position) const { return costs_[position]; }
  double costOf(int first, int end) const {
    return std::accumulate(costs_.begin() + first, costs_.begin() + end, 0.0);
  }

  /// What the batch in this position would cost more if `units` were done at its end.
  double riseIfEndingAt(int position, int units) const {
    return costIfEndingAt(position, units) - costs_[position];
  }

  /// What the positions [first, end) would cost more if they were delayed by so many units.
  double riseIfDelayed(int first, int end, int units) const {
    double rise = 0;
    for (int at = first; at < end; ++at) rise += riseIfEndingAt(at, done_[at + 1] + units);
    return rise;
  }

  double riseIfSwapped(int first, int last) const {
    const int delay = batchAt(last).size - batchAt(first).size;
    return riseIfEndingAt(last, done_[first + 1] + delay) + riseIfDelayed(first + 1, last, delay) +
           riseIfEndingAt(first, done_[last + 1]);
  }

 private:
  double costIfEndingAt(int position, int units) const { return instance_.cost(sequence[position], units); }

  const Instance& instance_;
  std::vector<int> done_;
  std::vector<double> costs_;
};

}  // namespace schedlab::batch_tardiness
