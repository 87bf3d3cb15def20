#pragma once

#include <vector>

#include "shop/exact/clause_learning/clause_search.hpp"

namespace schedlab::shop::clauses {

/// Raises the lower bound by ruling out the costs just above it. How fast that slows down also tells whether
/// the whole proof is within reach.
class BoundProbe {
 public:
  BoundProbe(ClauseSearch& search, const Ticks& ticks, Context& context)
      : search_(search), ticks_(ticks), context_(context) {}

  /// Goes on until the context says stop.
  void run();

  /// A guess, by which the time is shared out. No result depends on it.
  bool expectsProof() const;

 private:
  struct Mark {
    Work spent;
    double bound;
  };

  ClauseSearch& search_;
  const Ticks& ticks_;
  Context& context_;
  /// What is left of the gap is cut into this many steps.
  int steps_ = 4;
  Work spent_ = 0;
  std::vector<Mark> marks_;
};

}  // namespace schedlab::shop::clauses
