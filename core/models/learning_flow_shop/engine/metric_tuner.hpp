#pragma once

#include <deque>
#include <vector>

#include "common/context.hpp"

namespace schedlab::learning_flow_shop {

/// A bundle method that learns its metric from samples of nearly shortest paths.
///
/// Paths drawn at a temperature use each job a number of times whose mean is the slope of a smoothed bound,
/// and whose covariance over the temperature is roughly its curvature. So a step is nearly Newton's, and
/// moves whole stretches of prices together. The planes of earlier steps keep it from the cliffs that no
/// sample sees. A path's surplus is how much more often than it should it uses each job.
class MetricTuner {
 public:
  explicit MetricTuner(std::vector<double> prices);

  /// The prices to evaluate next.
  const std::vector<double>& prices() const { return prices_; }
  const std::vector<double>& bestPrices() const { return bestPrices_; }
  double bestBound() const { return bestBound_; }

  /// Turns to another bound, from these prices. The metric stays.
  void restart(std::vector<double> prices);

  void addSample(const std::vector<int>& surplus, double value);

  /// Takes the bound at `prices()` and the surplus of its shortest path, and moves the prices. There must
  /// have been samples. The step is shortened until it promises no more than `mostGain`.
  void step(double bound, const std::vector<double>& surplus, double temperature, double mostGain);
  Work stepWork() const { return Work{count_} * count_ * (count_ / 6 + 30) + 50'000; }

 private:
  /// No prices give a bound above `atZero` + `slope` · prices.
  struct Plane {
    std::vector<double> slope;
    double atZero;
  };

  void addPlane(const std::vector<double>& surplus, double value);
  /// Adds the samples' mean as a plane, and returns Cholesky's factor of the new metric.
  std::vector<double> takeSamples();

  int count_;
  std::vector<double> prices_;
  std::vector<double> bestPrices_;
  double bestBound_ = -kInfinity;
  std::deque<Plane> planes_;
  /// In temperatures.
  double stride_ = 1;
  /// The gain that the planes promised for the last step.
  double promise_ = 0;

  /// Sums over the samples since the last step. A matrix has only its lower triangle filled.
  int samples_ = 0;
  double values_ = 0;
  std::vector<double> sums_;
  std::vector<double> products_;
  std::vector<int> nonzero_;
  /// A running mean over the steps.
  std::vector<double> covariance_;
  int steps_ = 0;
};

}  // namespace schedlab::learning_flow_shop
