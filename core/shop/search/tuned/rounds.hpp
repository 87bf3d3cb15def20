#pragma once

#include <algorithm>

#include "common/context.hpp"

namespace schedlab::shop {

/// Plans the rounds of a search whose result comes at a round's end. Each is longer than the one before,
/// and the last is cut to what the time limit leaves.
class Rounds {
 public:
  Rounds(const Context& context, double first, double growth, double longest)
      : context_(context), born_(context.workDone()), next_(first), growth_(growth), longest_(longest) {}

  void count(Work work) {
    spent_ += static_cast<double>(work);
    inRound_ += static_cast<double>(work);
  }
  double inRound() const { return inRound_; }

  /// The work that this search can still expect, at the share that it has had so far.
  double left() const {
    const double share = (spent_ + 1) / (static_cast<double>(context_.workDone() - born_) + 1);
    return 0.95 * std::min(share, 1.0) * static_cast<double>(context_.workLeft());
  }

  /// Starts a round, and returns its length.
  double start() {
    const double planned = next_;
    const double room = left();
    next_ = std::min(next_ * growth_, longest_);
    inRound_ = 0;
    return room < planned + next_ ? std::min(room, longest_) : planned;
  }

 private:
  const Context& context_;
  Work born_;
  double next_;
  double growth_;
  double longest_;
  double spent_ = 0;
  double inRound_ = 0;
};

}  // namespace schedlab::shop
