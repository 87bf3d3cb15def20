#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "common/sequence.hpp"
#include "models/learning_flow_shop/instance.hpp"

namespace schedlab::learning_flow_shop {

/// The whole numbers from `from` up to, but without, `to`.
struct Span {
  int from = 0;
  int to = 0;

  int count() const { return std::max(to - from, 0); }
  bool empty() const { return to <= from; }
  bool contains(int value) const { return static_cast<int>(from <= value) & static_cast<int>(value < to); }
  Span shifted(int by) const { return {from + by, to + by}; }
  Span operator&(Span other) const { return {std::max(from, other.from), std::min(to, other.to)}; }
  /// The least span that holds both.
  Span operator|(Span other) const {
    if (empty() || other.empty()) return empty() ? other : *this;
    return {std::min(from, other.from), std::max(to, other.to)};
  }
};

/// What a job does at one stage, in the grid's units.
struct Move {
  /// The lag after it is max(lag + gain, least). Both are rounded down.
  int gain = 0;
  int least = 0;
  double firstTime = 0;
  double secondTime = 0;
  double weight = 0;
  /// The cost of the lag that the rounding surely takes away.
  double roundedCost = 0;

  int lagAfter(int lag) const { return std::max(lag + gain, least); }
  /// Below this lag, machine 2 has to wait for the job.
  int busyFrom() const { return least - gain; }
};

/// A two-machine shop in whole numbers, at costs that are never above the true ones.
///
/// Σ wC is the sum over the jobs of p1 · (the weight left, its own included) + w · (the lag after it),
/// where the lag is how much later machine 2 comes free than machine 1. So the cost of a job depends
/// only on the lag, the weight left (the level), and the position until the curve is flat (the stage).
class Grid {
 public:
  /// The finest grid whose tables fit, unless that is too coarse to be of use. Times that are not small
  /// whole numbers are cut finer than usual if that takes no more than about this many `arcs`.
  static std::optional<Grid> fit(const Instance& shop, double bytes, double arcs);

  int jobCount() const { return countOf(sizes_); }
  int flatStage() const { return flatStage_; }
  int stageAt(int position) const { return std::min(position, flatStage_); }

  /// The job's weight in levels. Only a job without weight has none.
  int size(int job) const { return sizes_[job]; }
  int totalSize() const { return lightest_.back(); }
  /// The levels above 0 that a sequence can have at this stage.
  Span levelsAt(int stage) const;
  /// The lags that a sequence can have. Forbidding the others, rather than clamping, keeps the bound tight.
  Span lags() const { return {0, mostLag_ + 1}; }

  const Move& move(int stage, int job) const { return moves_[stage * jobCount() + job]; }

  /// The job's cost from this level, but for its weight times the lag after it.
  double fixedCost(int stage, int job, int level) const {
    const Move& step = move(stage, job);
    const double residue = step.weight - sizes_[job];
    return step.firstTime * level + step.roundedCost +
           residue * (residue > 0 ? earliest_[level - sizes_[job]] : latest_);
  }
  /// At least the size of all the negative terms in a sequence's cost.
  double negativeCost() const { return negativeCost_; }

  double timeUnit() const { return timeUnit_; }
  double costUnit() const { return timeUnit_ * weightUnit_; }
  /// A lower bound in the grid's units, as one on the objective. If nothing is rounded, costs are whole.
  double boundFrom(double value) const {
    return (wholeTimes_ && wholeWeights_ && flatStage_ == 0 ? std::ceil(value) : value) * costUnit();
  }
  /// No time is rounded at the flat stage.
  bool hasWholeTimes() const { return wholeTimes_; }

 private:
  Grid(const Instance& shop, double timeUnit, double weightUnit);

  double stateCount() const;
  void addMoves(const Instance& shop);
  void boundClock(const Instance& shop);

  double timeUnit_;
  double weightUnit_;
  int flatStage_;
  int mostLag_ = 0;
  bool wholeTimes_ = true;
  bool wholeWeights_ = true;
  std::vector<int> sizes_;
  /// The least size that k jobs can have.
  std::vector<int> lightest_;
  std::vector<Move> moves_;

  /// The levels leave out a residue of each weight. It is charged at the earliest time at which
  /// machine 1 can reach a level or, if it is negative, at the latest time of all.
  std::vector<double> earliest_;
  double latest_ = 0;
  double negativeCost_ = 0;
};

}  // namespace schedlab::learning_flow_shop
