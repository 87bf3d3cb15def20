#pragma once

#include <memory>

#include "shop/search/moves.hpp"

namespace schedlab::shop {

/// Simulated annealing that can be paused. It cools in rounds, each longer than the last and each from the
/// best plan known. The temperature is steered to a share of accepted setbacks, so it suits any objective's
/// scale.
class Annealing {
 public:
  /// `freedom` is about how many things the moves can pick from.
  Annealing(const Shop& shop, std::unique_ptr<Moves> moves, int freedom, Context& context);

  /// Runs until the context stops it, and offers what it found.
  void resume();

 private:
  void startRound();
  void step();
  void offerBest();

  const Shop& shop_;
  std::unique_ptr<Moves> moves_;
  Context& context_;
  double freedom_;
  double length_ = 0;
  double stepsLeft_ = 0;
  double temperature_ = 0;
  /// The share of setbacks that should be accepted, and what it is multiplied by at each step.
  double share_ = 0;
  double cooling_ = 1;
  /// The best objective when it last looked, and a better plan that it has not offered yet.
  double best_ = kInfinity;
  Plan unoffered_;
  Work lastOffer_ = 0;
};

}  // namespace schedlab::shop
