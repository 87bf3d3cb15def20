#include "search/price_tuner.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace schedlab {

PriceTuner::PriceTuner(std::vector<double> prices, int patience, const std::vector<int>& sizes)
    : prices_(std::move(prices)), bestPrices_(prices_), scales_(prices_.size(), 1), patience_(patience) {
  for (int item = 0; item < countOf(sizes); ++item) scales_[item] = std::sqrt(sizes[item]);
}

bool PriceTuner::step(double bound, const std::vector<int>& uses, double target) {
  return step(bound, std::vector<double>(uses.begin(), uses.end()), target);
}

bool PriceTuner::step(double bound, const std::vector<double>& uses, double target) {
  const int count = countOf(prices_);
  std::vector<double> slope(count);
  for (int item = 0; item < count; ++item) slope[item] = (1 - uses[item]) * scales_[item];

  const double gain = bound - bestBound();
  const bool improved = gain > 0;
  if (bestBounds_.empty()) {
    // The first step is Polyak's.
    stride_ = std::max(target - bound, 0.0) / std::max(dot(slope, slope), 1.0);
  } else {
    adjustStride(gain);
  }
  target_ = target;
  bestBounds_.push_back(std::max(bound, bestBound()));
  if (!std::isfinite(bound)) return false;
  if (improved) {
    bestPrices_ = prices_;
    bundle_.recentre(proposal_.move, gain);
  }
  const double height = improved ? 0 : gain - dot(slope, proposal_.move);
  bundle_.add(std::move(slope), height);

  proposal_ = bundle_.propose(stride_);
  for (int item = 0; item < count; ++item)
    prices_[item] = bestPrices_[item] + proposal_.move[item] * scales_[item];
  return improved;
}

/// Longer where the bundle's promise was kept, and shorter where the step overshot.
void PriceTuner::adjustStride(double gain) {
  if (gain > 0.2 * proposal_.gain) stride_ *= 1.5;
  if (gain < -0.3 * proposal_.gain) stride_ *= 0.8;
  failures_ = gain > 0 ? 0 : failures_ + 1;
  if (failures_ > 0 && failures_ % patience_ == 0) stride_ *= 0.7;
}

bool PriceTuner::settled(double share) const {
  const int since = countOf(bestBounds_) - 1 - 3 * patience_;
  return since >= 0 && !(bestBound() - bestBounds_[since] > share * std::abs(target_ - bestBounds_[since]));
}

}  // namespace schedlab
