#pragma once

#include <algorithm>
#include <vector>

#include "search/network.hpp"
#include "search/price_tuner.hpp"

namespace schedlab {

/// A price for each item, and what a path's length at those prices proves. No step may cost less than 0.
class Prices {
 public:
  Prices(std::vector<double> values, bool whole, const Context& context);

  const std::vector<double>& values() const { return values_; }

  Prices with(std::vector<double> values) const { return {std::move(values), whole_, *context_}; }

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

/// Tunes the prices on a `Network`, or on anything else with its `shortestPath` and `prune`. Along the way it
/// raises the context's bound, and prunes the relaxation.
class Pricing {
 public:
  /// Sees each shortest path that is no sequence, and how often it uses each item.
  using PathListener = std::function<void(const Sequence&, const std::vector<int>&)>;

  /// Tuning ends once a run of steps closes less than this share of the gap.
  static constexpr double kRoughly = 0.1;
  static constexpr double kClosely = 0.02;

  /// `sizes` are as for the `PriceTuner`.
  Pricing(Prices first, std::vector<int> sizes, Context& context, PathListener listener = {});

  const Prices& prices() const { return prices_; }

  /// Successive sublimation (Ibaraki and Nakamura, 1994): tracks ever more of the items that shortest paths
  /// miss or repeat, until the bound meets the best sequence.
  void sublimate(Network network, const Network::Precedes& precedes);

  /// Steps until the tuner has settled to within `share` of the gap, then prunes at the best prices.
  template <class Relaxation>
  void tune(Relaxation& relaxation, double share) {
    PriceTuner tuner(prices_.values(), 5 + countOf(uses_) / 40, sizes_);
    double gapAtPruning = kInfinity;
    for (int unpruned = 0; !tuner.settled(share); ++unpruned) {
      const Prices trial = prices_.with(tuner.prices());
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
    if (context_.countIteration(20 * countOf(uses_))) return 0;
    const double length = relaxation.shortestPath(prices.values(), path_);
    if (context_.mustStop()) return 0;
    context_.raiseBound(prices.bound(length));
    learnFromPath();
    // The path may have been a better sequence, and then it meets its own bound.
    context_.raiseBound(prices.bound(length));
    return prices.roughBound(length);
  }

  void learnFromPath();
  bool pathUsesEachItemOnce() const { return std::count(uses_.begin(), uses_.end(), 1) == countOf(uses_); }
  Sequence itemsToTrack(const Network& network, int count) const;

  Context& context_;
  std::vector<int> sizes_;
  PathListener listener_;
  Prices prices_;
  Sequence path_;
  std::vector<int> uses_;
  /// By item: how often recent paths missed or repeated it, as a running mean.
  std::vector<double> faults_;
};

}  // namespace schedlab
