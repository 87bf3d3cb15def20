#pragma once

#include <memory>

#include "common/context.hpp"
#include "models/flow_shop/engine/time_table.hpp"

/// The flow shop's engine: three searches that share one best sequence and one bound.
///
/// **What is searched.** A node fixes some jobs at the front and some at the back. On each machine the
/// front jobs must finish, then every free job must be processed, and then the back jobs need their time
/// to the end of the line. At an end with no job yet, the least that any job needs there stands in. No
/// order of the free jobs shortens any of the three, so the largest such sum is a lower bound.
///
/// **Why each cut is valid.** There is one: a node goes when its bound is not below the best makespan.
/// Either end's children cover all orders, so the choice of end cuts nothing. A beam also drops nodes
/// that might win, and is a proof only in a pass that dropped none. Times are whole ticks where they can
/// be, so bounds are exact; otherwise they are compared with the context's cutoff.
///
/// | file                                                | job                                             |
/// | --------------------------------------------------- | ----------------------------------------------- |
/// | `portfolio`                                         | shares out the work among the searches          |
/// | `branch_and_bound`, `tree_steps`                    | the tree depth first, and its step-through      |
/// | `beam_search`, `beam_guide`                         | the tree level by level, and its rating         |
/// | `partial_order`, `free_jobs`, `brancher`            | a node, and the bounds of its children          |
/// | `machine_bound`                                     | the bound at the root                           |
/// | `iterated_greedy`, `move_scanner`                   | remove and reinsert, and its local search       |
/// | `heads_and_tails`, `row_extender`                   | Taillard's tables                               |
/// | `time_table`                                        | the times in the narrowest type that is safe    |
/// | `partial_sequence`, `stretch`                       | the kernels of NEH and of Tang and Huang        |
namespace schedlab::flow_shop {

class TreeSteps;

/// A method that can be paused. All share the context's best sequence and bound.
class Search {
 public:
  virtual ~Search() = default;

  /// Goes on until the context says stop. False if it has nothing more to try.
  virtual bool resume() = 0;
};

class TreeSearch : public Search {
 public:
  /// Whether it has ruled out all that it was looking for.
  virtual bool isComplete() const = 0;

  /// It raises the context's bound as it goes, so only its end is news.
  double leastOpenBound() const { return isComplete() ? kInfinity : -kInfinity; }

  /// A guess at the work that it still needs.
  virtual double workToGo() const = 0;
};

class BoundedSearch : public TreeSearch {
 public:
  /// Starts again, and looks only for makespans below `ticks`. Finding none raises the lower bound to it.
  virtual void aimBelow(double ticks) = 0;

  /// Has its nodes explained, and not just listed, in the trace.
  virtual void narrate(TreeSteps& steps) = 0;
};

std::unique_ptr<Search> makeIteratedGreedy(const Instance& shop, Context& context);
std::unique_ptr<TreeSearch> makeBeamSearch(const Instance& shop, Context& context);
std::unique_ptr<BoundedSearch> makeBranchAndBound(const Instance& shop, Context& context);

/// Gives the context NEH's sequence and the machine bound, which every search starts from. With
/// heuristics off, the input order stands in.
void startFromNeh(const Instance& shop, Context& context);

/// Runs a tree search by itself, to the end or to a limit.
Solution runAlone(TreeSearch& search, Context& context);

template <template <class> class Method, class Base>
std::unique_ptr<Base> makeSearch(const Instance& shop, Context& context) {
  return withLaneType(shop, [&](auto zero) -> std::unique_ptr<Base> {
    return std::make_unique<Method<decltype(zero)>>(shop, context);
  });
}

/// What a makespan in ticks must be below to beat the best sequence.
template <class T>
T upperBoundIn(const Instance& shop, const Context& context) {
  const double best = context.bestObjective();
  if (best == kInfinity) return kNever<T>;
  if (!shop.hasWholeTicks()) return static_cast<T>(context.cutoff());
  // A ceiling may lie between two ticks, or above them all.
  const double ticks = shop.inTicks(best);
  return static_cast<T>(
      std::min<double>(shop.inUnits(ticks) < context.cutoff() ? ticks + 1 : ticks, kNever<T>));
}

}  // namespace schedlab::flow_shop
