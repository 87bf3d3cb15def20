#pragma once

#include <optional>
#include <vector>

#include "common/sequence.hpp"

namespace schedlab {

/// A node of a search tree, with all that lies below it.
struct TreePart {
  /// The branches from the root, in the tree's own numbers. They name the same solutions to every worker.
  Sequence path{};
  /// No solution in it costs less than this, or than the best one if that is lower.
  double bound = -kInfinity;
  /// A guess at its share of the whole tree.
  double share = 1;
};

/// A worker's account of its parts. It has ruled out whatever it had and lists no more.
struct TreeAccount {
  std::vector<TreePart> held{};
  std::vector<TreePart> given{};
  /// The share of the whole tree that it has still to search.
  double open = 0;
};

/// One worker's place among those of a run, and its mailbox. Messages come and go between turns.
struct Team {
  /// The first, 0, starts with the whole tree.
  int member = 0;
  int size = 1;

  std::vector<TreePart> dealt{};
  /// Another worker has no part to search.
  bool partsWanted = false;
  std::optional<TreeAccount> account{};
};

}  // namespace schedlab
