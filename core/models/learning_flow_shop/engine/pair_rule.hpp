#pragma once

#include <vector>

#include "models/learning_flow_shop/engine/grid.hpp"

namespace schedlab::learning_flow_shop {

/// Which job can follow which in an optimal sequence, at the flat stage. A pair is ruled out if
/// swapping it is strictly cheaper and leaves no more lag. Being strict, the rule holds for every
/// optimal sequence, however other rules break ties.
class PairRule {
 public:
  explicit PairRule(const Grid& grid);

  /// The grid's lags before `first` at which `second` can follow it.
  Span lags(int first, int second) const { return lags_[first * jobCount_ + second]; }

 private:
  int jobCount_;
  std::vector<Span> lags_;
};

}  // namespace schedlab::learning_flow_shop
