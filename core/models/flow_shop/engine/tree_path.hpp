#pragma once

#include <vector>

#include "common/step.hpp"
#include "common/team.hpp"
#include "models/flow_shop/instance.hpp"

namespace schedlab::flow_shop {

/// The nodes from the root to where the depth-first search stands, each with the children that it has left.
/// Bounds are in ticks, and a child counts as open while its bound is below `upper`.
///
/// A `TreePart` spells out each job and its end, since the choice of an end depends on the best makespan of
/// the moment, and another worker might choose otherwise.
class TreePath {
 public:
  struct Child {
    double bound;
    int job;
    int slot;

    bool operator<(const Child& other) const {
      return bound < other.bound || (bound == other.bound && job < other.job);
    }
  };

  /// A node. Its children lie in `children`, best first, and those before `next` have been taken.
  struct Level {
    int begin = 0;
    int next = 0;
    int end = 0;
    Side side = Side::Front;
    int traceId = 0;
  };

  explicit TreePath(const Instance& shop);

  std::vector<Level> levels;
  std::vector<Child> children;
  int depth = -1;

  /// Stands at the part's own node, which is yet to be given its children.
  void enter(const TreePart& part);
  /// The search has not yet climbed out of its part.
  bool isOpen() const { return depth >= top_; }
  const Child& takenAt(int level) const { return children[levels[level].next - 1]; }

  /// The jobs that are fixed at the end of the path, with the free ones between them in this order.
  Sequence sequenceAround(const Sequence& middle) const;

  /// `doneAtEnd` is that of the node at the end of the path.
  double doneFraction(double upper, double doneAtEnd) const;
  /// These two are as in `DivisibleTree`.
  TreePart part(double upper) const;
  std::vector<TreePart> divide(double upper);

 private:
  double weightOf(const Level& level, int from, int to, double upper) const;
  TreePart partBelow(int child, double upper) const;

  const Instance& shop_;
  TreePart part_;
  /// The depth of the part's own node.
  int top_ = 0;
};

}  // namespace schedlab::flow_shop
