#pragma once

#include <vector>

#include "models/batch_tardiness/engine/timeline.hpp"

namespace schedlab::batch_tardiness {

/// Dynasearch (Congram, Potts and van de Velde, 2002), with the insertions of Grosso, Della Croce and
/// Tadei (2004). Moves on stretches that do not overlap cannot affect each other, so a dynamic
/// programme finds the best set of them, and one step makes them all.
class Descent {
 public:
  Descent(const Instance& instance, Context& context);

  /// Improves the positions [first, end) until no move over at most `reach` positions helps.
  void run(Timeline& timeline, int first, int end, int reach);

 private:
  enum class Kind { None, Swap, FirstToLast, LastToFirst };

  /// The best set of moves before some position: its change in cost, and the move that ends there.
  struct Plan {
    double rise = 0;
    Kind kind = Kind::None;
    int first = 0;
  };

  /// What the programme keeps about a position.
  struct Slot {
    Batch batch;
    int start = 0;
    double cost = 0;
    /// The cost of the earlier positions, and what a delay of one unit would add to it.
    double costBefore = 0;
    double slopeBefore = 0;
    /// What the later positions so far would cost more if this batch went after them.
    double riseBehind = 0;
  };

  bool step(Timeline& timeline, int first, int end, int reach);
  void describe(const Timeline& timeline, int first, int end);
  Plan bestPlanThrough(const Timeline& timeline, int earliest, int last);

  const Instance& instance_;
  Context& context_;
  std::vector<Slot> slots_;
  std::vector<Plan> plans_;
  /// Smaller gains may be rounding.
  double leastGain_ = 0;
};

}  // namespace schedlab::batch_tardiness
