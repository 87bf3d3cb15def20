#pragma once

#include <algorithm>
#include <vector>

#include "models/batch_tardiness/instance.hpp"
#include "search/price_tuner.hpp"

namespace schedlab::batch_tardiness {

/// A price for each batch, and what a path's length at those prices proves.
class Prices {
 public:
  Prices(const Instance& instance, std::vector<double> values, const Context& context);

  const std::vector<double>& values() const { return values_; }

  /// The bound from a shortest path of this length, as computed.
  double roughBound(double length) const { return length + sum_; }

  /// The same, made safe against rounding.
  double bound(double length) const;

  /// A sequence that beats the best one is a path shorter than this.
  double limit() const { return goal() - sum_ + margin(); }

 private:
  double margin() const;
  double goal() const;

  const Context* context_;
  std::vector<double> values_;
  double sum_ = 0;
  double magnitude_ = 0;
  /// Every cost is a whole number, so a better sequence is better by at least 1.
  bool whole_;
};

/// Tunes the prices on a `Grid` or a `Network`. Along the way it raises the context's bound, prunes the
/// relaxation, and turns paths into sequences.
class Pricing {
 public:
  /// Heuristics get `searchShare` of the work.
  Pricing(const Instance& instance, double searchShare, Context& context);

  const Prices& prices() const { return prices_; }

  /// How often the last path uses each batch.
  const std::vector<int>& uses() const { return uses_; }

  bool pathUsesEachBatchOnce() const { return std::count(uses_.begin(), uses_.end(), 1) == instance_.size(); }

  /// Prepares for relaxations that count in slots of this size.
  void useSlots(int slotSize);

  /// Steps until the tuner has settled to within `share` of the gap, then prunes at the best prices.
  template <class Relaxation>
  void tune(Relaxation& relaxation, double share) {
    PriceTuner tuner(prices_.values(), 5 + instance_.size() / 40, instance_.sizes());
    double gapAtPruning = kInfinity;
    for (int unpruned = 0; !tuner.settled(share); ++unpruned) {
      const Prices trial(instance_, tuner.prices(), context_);
      const double bound = evaluate(relaxation, trial);
      if (context_.spend(tuner.stepWork())) return;
      if (!tuner.step(bound, uses_, context_.bestObjective())) continue;
      prices_ = trial;
      // Pruning costs a few evaluations, so it waits until there is something to gain.
      const double gap = context_.bestObjective() - bound;
      if (gap > 0.7 * gapAtPruning && unpruned < 15) continue;
      relaxation.prune(trial.values(), trial.limit());
      gapAtPruning = gap;
      unpruned = 0;
    }
    prune(relaxation);
  }

  template <class Relaxation>
  void prune(Relaxation& relaxation) {
    evaluate(relaxation, prices_);
    if (!context_.mustStop()) relaxation.prune(prices_.values(), prices_.limit());
  }

 private:
  template <class Relaxation>
  double evaluate(Relaxation& relaxation, const Prices& prices) {
    if (context_.countIteration(20 * instance_.size())) return 0;
    const double length = relaxation.shortestPath(prices.values(), path_);
    if (context_.mustStop()) return 0;
    context_.raiseBound(prices.bound(length));
    learnFromPath();
    // The path may have been a better sequence, and then it meets its own bound.
    context_.raiseBound(prices.bound(length));
    return prices.roughBound(length);
  }

  void learnFromPath();
  Sequence repairedPath() const;

  const Instance& instance_;
  Context& context_;
  double searchShare_;
  Work start_;
  Work searched_ = 0;
  int slotSize_ = 1;
  Prices prices_;
  Sequence path_;
  std::vector<int> uses_;
};

}  // namespace schedlab::batch_tardiness
