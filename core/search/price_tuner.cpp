#include "search/price_tuner.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "common/sequence.hpp"

namespace schedlab {
namespace {

double squaredLength(const std::vector<double>& vector) {
  return std::inner_product(vector.begin(), vector.end(), vector.begin(), 0.0);
}

}  // namespace

PriceTuner::PriceTuner(std::vector<double> prices, int patience)
    : prices_(std::move(prices)), bestPrices_(prices_), direction_(prices_.size()), patience_(patience) {}

bool PriceTuner::step(double bound, const std::vector<int>& uses, double target) {
  const bool improved = bound > bestBound_;
  if (improved) {
    bestBound_ = bound;
    bestPrices_ = prices_;
    failures_ = 0;
    pace_ = std::min(pace_ * 1.1, 2.0);
  } else if (++failures_ >= patience_) {
    failures_ = 0;
    pace_ *= 0.7;
  }

  double missed = 0;
  for (const int count : uses) missed += (1.0 - count) * (1.0 - count);
  const double before = squaredLength(direction_);
  const double bend = before > 0 ? std::sqrt(missed / before) : 0;
  for (int item = 0; item < countOf(uses); ++item)
    direction_[item] = 1 - uses[item] + bend * direction_[item];
  if (missed == 0) return improved;

  const double stride = pace_ * (target - bestBound_) / std::max(squaredLength(direction_), missed);
  for (int item = 0; item < countOf(uses); ++item) prices_[item] += stride * direction_[item];
  return improved;
}

bool PriceTuner::settled() const {
  return pace_ < 1e-3;
}

}  // namespace schedlab
