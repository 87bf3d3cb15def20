#include "models/learning_flow_shop/engine/metric_tuner.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "search/bundle.hpp"

namespace schedlab::learning_flow_shop {
namespace {

/// Replaces the lower triangle of a positive definite matrix by Cholesky's factor L.
void factorise(std::vector<double>& matrix, int count) {
  for (int row = 0; row < count; ++row) {
    double* own = &matrix[row * count];
    for (int column = 0; column <= row; ++column) {
      const double* other = &matrix[column * count];
      const double left = own[column] - std::inner_product(own, own + column, other, 0.0);
      own[column] = column < row ? left / other[column] : std::sqrt(std::max(left, 1e-9));
    }
  }
}

/// Solves L x = values.
std::vector<double> forwards(const std::vector<double>& factor, std::vector<double> values) {
  const int count = countOf(values);
  for (int row = 0; row < count; ++row) {
    const double* own = &factor[row * count];
    values[row] = (values[row] - std::inner_product(own, own + row, values.begin(), 0.0)) / own[row];
  }
  return values;
}

/// Solves Lᵀ x = values.
std::vector<double> backwards(const std::vector<double>& factor, std::vector<double> values) {
  const int count = countOf(values);
  for (int row = count - 1; row >= 0; --row) {
    values[row] /= factor[row * count + row];
    for (int column = 0; column < row; ++column) values[column] -= factor[row * count + column] * values[row];
  }
  return values;
}

}  // namespace

MetricTuner::MetricTuner(std::vector<double> prices)
    : count_(countOf(prices)),
      prices_(std::move(prices)),
      bestPrices_(prices_),
      sums_(count_),
      products_(static_cast<std::size_t>(count_) * count_),
      covariance_(products_) {}

void MetricTuner::restart(std::vector<double> prices) {
  bestPrices_ = prices;
  prices_ = std::move(prices);
  bestBound_ = -kInfinity;
  planes_.clear();
}

void MetricTuner::addSample(const std::vector<int>& surplus, double value) {
  ++samples_;
  values_ += value;
  nonzero_.clear();
  for (int job = 0; job < count_; ++job) {
    if (surplus[job] == 0) continue;
    nonzero_.push_back(job);
    sums_[job] += surplus[job];
    for (const int other : nonzero_) products_[job * count_ + other] += surplus[job] * surplus[other];
  }
}

void MetricTuner::addPlane(const std::vector<double>& surplus, double value) {
  constexpr int kMostPlanes = 48;
  if (countOf(planes_) == std::min(kMostPlanes, 2 * count_)) planes_.pop_front();
  planes_.push_back({keysOf(count_, [&](int job) { return -surplus[job]; }), value + dot(surplus, prices_)});
}

std::vector<double> MetricTuner::takeSamples() {
  for (double& sum : sums_) sum /= samples_;
  addPlane(sums_, values_ / samples_);
  const double fresh = std::max(1.0 / ++steps_, 0.15);
  for (int job = 0; job < count_; ++job) {
    for (int other = 0; other <= job; ++other) {
      double& entry = covariance_[job * count_ + other];
      entry += fresh * (products_[job * count_ + other] / samples_ - sums_[job] * sums_[other] - entry);
    }
  }
  // A job that all paths treat alike shows no curvature.
  std::vector<double> factor = covariance_;
  for (int job = 0; job < count_; ++job) factor[job * count_ + job] += 0.003 + 0.03 * sums_[job] * sums_[job];
  factorise(factor, count_);
  samples_ = 0;
  values_ = 0;
  std::fill(sums_.begin(), sums_.end(), 0);
  std::fill(products_.begin(), products_.end(), 0);
  return factor;
}

void MetricTuner::step(double bound, const std::vector<double>& surplus, double temperature,
                       double mostGain) {
  const double gain = bound - bestBound_;
  if (!planes_.empty()) {
    if (gain > 0.3 * promise_) stride_ *= 1.5;
    if (gain < -promise_) stride_ *= 0.7;
    stride_ = std::clamp(stride_, 0.1, 2.0);
  }
  if (gain > 0) {
    bestBound_ = bound;
    bestPrices_ = prices_;
  }
  addPlane(surplus, bound);
  const std::vector<double> factor = takeSamples();
  Bundle bundle;
  for (const Plane& plane : planes_)
    bundle.add(forwards(factor, plane.slope), plane.atZero + dot(plane.slope, bestPrices_) - bestBound_);
  // Each proposal starts from the balance of the last, so the second is more exact.
  double stride = stride_ * temperature;
  bundle.propose(stride);
  Bundle::Proposal proposal = bundle.propose(stride);
  for (int tries = 0; tries < 20 && proposal.gain > mostGain; ++tries)
    proposal = bundle.propose(stride *= 0.7);
  promise_ = proposal.gain;
  const std::vector<double> move = backwards(factor, std::move(proposal.move));
  for (int job = 0; job < count_; ++job) prices_[job] = bestPrices_[job] + move[job];
}

}  // namespace schedlab::learning_flow_shop
