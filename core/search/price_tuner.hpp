#pragma once

#include <vector>

#include "common/tolerance.hpp"

namespace schedlab {

/// Tunes the prices of a relaxation that drops "each item exactly once".
///
/// The relaxation pays back an item's price each time that it uses the item, so for any prices
/// Σ prices + min (cost - prices of the items used) is a lower bound. The tuner raises that bound by
/// Polyak's subgradient steps, each bent toward the one before (Sherali and Ulular, 1989).
class PriceTuner {
 public:
  /// The steps shrink after `patience` evaluations in a row that do not raise the bound.
  explicit PriceTuner(std::vector<double> prices, int patience = 10);

  /// The prices to evaluate next.
  const std::vector<double>& prices() const { return prices_; }

  /// Takes the bound at `prices()` and how often its solution uses each item, and moves the prices.
  /// `target` is the cost of a known sequence. Returns whether the bound is the best so far.
  bool step(double bound, const std::vector<int>& uses, double target);

  const std::vector<double>& bestPrices() const { return bestPrices_; }
  double bestBound() const { return bestBound_; }

  /// The steps have become too short to gain much more.
  bool settled() const;

 private:
  std::vector<double> prices_;
  std::vector<double> bestPrices_;
  std::vector<double> direction_;
  double bestBound_ = -kInfinity;
  double pace_ = 1;
  int patience_;
  int failures_ = 0;
};

}  // namespace schedlab
