#pragma once

#include <vector>

#include "shop/search/tabu/walk.hpp"

namespace schedlab::shop::tabu {

/// For the makespan and the largest lateness, on one critical path at a time. A task moves to an end of its
/// block, or from an end into it (N7: Zhang, Li, Guan and Rao, 2007), or to another machine (Mastrolilli and
/// Gambardella, 2000). Moves are ranked by the longest path through the tasks that they shift (Balas and
/// Vazacopoulos, 1998).
class SpanWalk final : public Walk {
 public:
  SpanWalk(const Shop& shop, const Scale& scale, Context& context);

  double workPerMove() const override { return (graph_.varies() ? 3 : 1) * (500 + 2 * shop_.taskCount()); }

 private:
  /// A task of the critical path, and what its other chain asks before and after it.
  struct Link {
    int task;
    int length;
    int ready;
    int rest;
  };

  double cost() const override { return graph_.span(); }
  void scan() override;
  void findPath();
  void scanBlocks(Chain chain);
  void scanBlock(int first, int last);
  void tryLater(int from, int to);
  void tryEarlier(int from, int to);
  void tryMachines(int task);
  void tryVarying(const Move& move);

  std::vector<Link> path_;
  Chain chain_ = kMachine;
};

}  // namespace schedlab::shop::tabu
