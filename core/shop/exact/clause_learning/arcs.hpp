#pragma once

#include <vector>

#include "common/context.hpp"
#include "shop/exact/clause_learning/trail.hpp"

namespace schedlab::shop::clauses {

/// Constraints "to ≥ from + length", each of which a Boolean turns on.
class Arcs {
 public:
  void add(Side from, Side to, int length, Side on = kAlways) { added_.push_back({from, to, length, on}); }
  /// After the last `add`.
  void finish(const Trail& trail);

  /// Follows the arcs from every new event, and turns off those that cannot hold. False on a conflict.
  bool propagate(Trail& trail, Work& work);
  void rewind(int size) { next_ = std::min(next_, size); }

 private:
  struct Arc {
    Side from;
    Side to;
    int length;
    Side on;
  };

  bool follow(Trail& trail, Side side, Work& work);
  bool refuteCycle(Trail& trail, int index) const;

  std::vector<Arc> added_;
  /// For each side, the arcs that leave it or that it turns on.
  std::vector<Arc> arcs_;
  std::vector<int> first_;
  int next_ = 0;
  int timeSides_ = 0;
};

}  // namespace schedlab::shop::clauses
