#pragma once

#include <algorithm>
#include <array>

#include "common/context.hpp"

namespace schedlab::learning_flow_shop {

/// Fits one run of the DP into the time that is left. When a layer promises to take more than
/// its part, the ceiling falls, and labels at or above it are dropped from then on. The run then proves the
/// ceiling as a bound, for far less work than a beam, which fills every layer.
class Ration {
 public:
  /// No layer is to take more than `mostWork`.
  Ration(const Context& context, int jobCount, double mostWork);

  double ceiling() const { return ceiling_; }

  /// Counts a child that goes on to the next layer.
  void note(double bound) {
    ++counts_[static_cast<int>(std::clamp((bound - floor_) / binWidth_, 0.0, kBins - 1.0))];
  }

  void startLayer(int jobsLeft);

 private:
  static constexpr int kBins = 256;

  const Context& context_;
  int jobCount_;
  double mostWork_;
  double ceiling_ = kInfinity;
  /// The children by their bounds, in bins from `floor_` up to the best cost.
  double floor_;
  double binWidth_;
  std::array<double, kBins> counts_{};
  /// The children that the current layer began with, and when.
  double admitted_ = 0;
  Work layerStart_ = 0;
};

}  // namespace schedlab::learning_flow_shop
