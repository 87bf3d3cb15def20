#pragma once

#include <vector>

#include "common/context.hpp"
#include "shop/exact/clause_learning/trail.hpp"

namespace schedlab::shop::clauses {

/// An operation that is certain to use some machine, or some job of an open shop.
struct Visit {
  Side start;
  int length;
};

/// Reasons about sets of operations that cannot overlap (Carlier and Pinson, 1989): a set must fit between
/// its earliest start and its latest end, and an operation that does not fit in with it must follow it all.
class EdgeFinder {
 public:
  void add(const std::vector<Visit>& visits);
  void finish(const Trail& trail);

  /// False on a conflict. It hands back after the first resource on which it finds anything.
  bool propagate(Trail& trail, Work& work);
  void rewind(int size);

 private:
  struct Window {
    Side start;
    int length;
    /// The side is this much above the operation's start: time runs backwards on the opposite sides.
    int shift;
    int from = 0;
    int until = 0;
  };

  struct Resource {
    std::vector<Window> forwards;
    std::vector<Window> backwards;
    bool stale = false;
  };

  bool sweep(Trail& trail, std::vector<Window>& windows, Work& work);
  bool deduce(Trail& trail, const std::vector<Window>& windows, int until);
  void listWithin(const std::vector<Window>& windows, int first, int until, int earliest, int latest);

  std::vector<Resource> resources_;
  /// For each variable, the one or two resources that it is on.
  std::vector<int> resourcesOf_;
  std::vector<int> queue_;
  std::vector<int> loads_;
  std::vector<Literal> reasons_;
  int next_ = 0;
};

}  // namespace schedlab::shop::clauses
