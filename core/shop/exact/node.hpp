#pragma once

#include <vector>

#include "shop/timeline.hpp"

namespace schedlab::shop {

/// For each task, whether the partial plan has it.
using Placed = std::vector<char>;

/// A partial plan in the tree.
struct Node {
  explicit Node(const Shop& shop) : timeline(shop) {}

  Timeline timeline;
  /// Placements that could come next, but whose continuations have all been searched elsewhere. One wakes
  /// when its job or its machine is given another task.
  std::vector<int> asleep;
  /// No task starts before this, in the continuations that are left to search.
  double floor = 0;
};

}  // namespace schedlab::shop
