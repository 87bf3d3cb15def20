#pragma once

#include <array>

#include "shop/search/tuned/rounds.hpp"

namespace schedlab::shop {

/// The temperature of an annealing whose moves take nanoseconds. It is steered so that a falling share of
/// the moves are accepted setbacks, and so needs no scale.
class Cooling {
 public:
  struct Shares {
    double first;
    double last;
  };

  /// `scale` is about the largest setback worth taking.
  Cooling(Context& context, const Rounds& rounds, Shares shares, double scale);

  /// How much worse the next move may be.
  double allowance() { return temperature_ * draws_[context_.random().bits() % kDraws]; }

  /// From 0 to 1 in each round.
  double progress() const { return rounds_.inRound() / (length_ + 1); }
  double temperature() const { return temperature_; }
  void setTemperature(double temperature) { temperature_ = temperature; }

  /// Counts a batch of moves. True if a new round starts.
  bool advance(int moves, int setbacks, Work work);

 private:
  static constexpr int kDraws = 512;

  Context& context_;
  Rounds rounds_;
  Shares shares_;
  double scale_;
  double temperature_;
  double length_ = 0;
  double share_ = 0;
  Work untilReview_ = 0;
  std::array<float, kDraws> draws_{};
};

}  // namespace schedlab::shop
