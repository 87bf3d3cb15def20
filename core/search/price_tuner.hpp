#pragma once

#include <vector>

#include "common/context.hpp"
#include "search/bundle.hpp"

namespace schedlab {

/// Tunes the prices of a relaxation that drops "each item exactly once".
///
/// The relaxation pays back an item's price each time that it uses the item, so for any prices
/// Σ prices + min (cost - prices of the items used) is a lower bound. It is concave in the prices, and
/// 1 - uses is a subgradient. Each step blends the recent subgradients by the proximal bundle method
/// (Kiwiel, 1990), which needs far fewer evaluations than following the last one alone. The relaxation
/// may be tightened between steps.
class PriceTuner {
 public:
  /// The steps shrink after `patience` evaluations in a row that do not raise the bound. With `sizes`,
  /// each price moves in proportion to its item's size, which suits paths that small items fill many times.
  explicit PriceTuner(std::vector<double> prices, int patience = 10, const std::vector<int>& sizes = {});

  /// The prices to evaluate next.
  const std::vector<double>& prices() const { return prices_; }

  /// Takes the bound at `prices()` and how often its solution uses each item, and moves the prices.
  /// `target` is the cost of a known sequence. Returns whether the bound is the best so far.
  bool step(double bound, const std::vector<int>& uses, double target);
  bool step(double bound, const std::vector<double>& uses, double target);
  Work stepWork() const { return 150 * countOf(prices_) + 20'000; }

  const std::vector<double>& bestPrices() const { return bestPrices_; }
  double bestBound() const { return bestBounds_.empty() ? -kInfinity : bestBounds_.back(); }

  /// The last 3 × patience steps closed less than this share of the gap.
  bool settled(double share = 0.001) const;

 private:
  void adjustStride(double gain);

  std::vector<double> prices_;
  std::vector<double> bestPrices_;
  /// The bundle sees each price divided by its scale.
  std::vector<double> scales_;
  /// After each step.
  std::vector<double> bestBounds_;
  Bundle bundle_;
  Bundle::Proposal proposal_;
  double target_ = kInfinity;
  double stride_ = 0;
  int patience_;
  int failures_ = 0;
};

}  // namespace schedlab
