#pragma once

#include <vector>

#include "shop/exact/node.hpp"

namespace schedlab::shop {

/// One way to go on from a node.
struct Branch {
  /// A placement, or in a sequenced shop a job.
  int entry = 0;
  double start = 0;
  double end = 0;
  bool asleep = false;
  /// It mirrors the branch before it on an identical machine, so it needs no search of its own.
  bool mirrored = false;
};

/// Lists all that can come next, in no set order, and sets the node's floor.
void listBranches(const Shop& shop, Node& node, const Placed& placed, std::vector<Branch>& branches);

/// Keeps just enough branches that one of them leads to a best plan.
void narrowBranches(const Shop& shop, const Placed& placed, std::vector<Branch>& branches);

/// Drops those that are asleep, and puts the earliest first.
void orderBranches(std::vector<Branch>& branches);

}  // namespace schedlab::shop
