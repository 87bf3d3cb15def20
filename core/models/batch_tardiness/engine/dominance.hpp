#pragma once

#include <span>
#include <vector>

#include "models/batch_tardiness/instance.hpp"

namespace schedlab::batch_tardiness {

/// The batches by due date, then short and heavy first. One without weight is never due.
Sequence rankOrder(const Instance& instance);

/// How many of the ranked batches are left once those that are on time at the very end have been put
/// there, one after another, which delays nobody (Elmaghraby, 1968).
int contestedCount(const Instance& instance, const Sequence& ranked);

/// Rules that one optimal sequence obeys all at once: of those that end with the uncontested batches, the
/// one with the fewest pairs out of rank. Each rule forbids only what a swap would make cheaper, or no
/// dearer and closer to rank order. They need the clock to rise, but not to rise evenly.
class Dominance {
 public:
  Dominance(const Instance& instance, Context& context);

  /// The least and the most units that can be done when the batch ends. A batch is followed, up to its due
  /// date, only by higher ranks. So it can end early only if the context's best objective pays for the lower
  /// ranks that must then wait.
  int earliestEnd(int batch) const { return earliest_[batch]; }
  int latestEnd(int batch) const { return latest_[batch]; }

  /// The same, if each batch is known to end by its time here, so that fewer can wait.
  std::vector<int> earliestEnds(const std::vector<double>& latestTimes) const;

  /// Whether `first` comes somewhere before `second` (after Emmons, 1969).
  bool precedes(int first, int second) const;

  /// Whether `second` can come straight after `first`, and end when `units` are done.
  bool mayFollow(int first, int second, int units) const;

 private:
  bool narrowWindows(Context& context);
  int unitsThatCanWait(std::span<const int> others, int batch, double budget) const;
  bool contest(int one, int other) const { return std::max(rank_[one], rank_[other]) < contested_; }

  const Instance& instance_;
  Sequence ranked_;
  std::vector<int> rank_;
  int contested_ = 0;
  std::vector<int> earliest_;
  std::vector<int> latest_;
  /// The clock at `earliest_`.
  std::vector<double> earliestTime_;
};

}  // namespace schedlab::batch_tardiness
