#pragma once

#include <memory>

#include "common/shared_tree.hpp"
#include "models/flow_shop/engine/time_table.hpp"

/// The flow shop's engine: three searches that share one best sequence and one bound.
///
/// **What is searched.** A node fixes some jobs at the front and some at the back. On each machine the
/// front jobs must finish, then every free job must be processed, and then the back jobs need their time
/// to the end of the line. At an end with no job yet, the least that any job needs there stands in. No
/// order of the free jobs shortens any of the three, so the largest such sum is a lower bound.
///
/// **Why each cut is valid.** A node goes when its bound, or that of `endgame.hpp`, is not below the best
/// makespan. Either end's children cover all orders, so the choice of end cuts nothing. A beam also drops
/// nodes that might win, and is a proof only in a pass that dropped none. Times are whole ticks where they
/// can be, so bounds are exact; otherwise they are compared with the context's cutoff.
///
/// | file                                                | job                                             |
/// | --------------------------------------------------- | ----------------------------------------------- |
/// | `portfolio`, `heuristics`                           | share out the work among the searches           |
/// | `branch_and_bound`, `tree_path`, `tree_steps`       | the tree depth first, and its step-through      |
/// | `endgame`, `machine_row`                            | its last sixteen levels, with a tighter bound   |
/// | `beam_search`, `beam_guide`                         | the tree level by level, and its rating         |
/// | `partial_order`, `free_jobs`, `brancher`            | a node, and the bounds of its children          |
/// | `machine_bound`                                     | the bound at the root                           |
/// | `iterated_greedy`, `move_scanner`                   | remove and reinsert, and its local search       |
/// | `heads_and_tails`, `row_extender`                   | Taillard's tables                               |
/// | `time_table`                                        | the times in the narrowest type that is safe    |
/// | `partial_sequence`, `stretch`                       | the kernels of NEH and of Tang and Huang        |
namespace schedlab::flow_shop {

class TreeSteps;

/// The most that a search works before it lets its worker hear from the others.
constexpr Work kStint = kMillisecond;

/// A method that can be paused. All share the context's best sequence and bound.
class Search {
 public:
  virtual ~Search() = default;

  /// Goes on until the context says stop. False if it has nothing more to try.
  virtual bool resume() = 0;
};

/// It also pauses at the end of each pass.
class BeamPasses : public Search {
 public:
  virtual bool isInPass() const = 0;
  virtual double workOfNextPass() const = 0;

  /// Whether a pass has dropped no node.
  virtual bool isComplete() const = 0;
  /// For `Context::solutionOf`.
  double leastOpenBound() const { return isComplete() ? kInfinity : -kInfinity; }
};

class DepthFirstTree : public DivisibleTree {
 public:
  /// Starts again at the root, and looks only for makespans below `ticks`.
  virtual void aimBelow(double ticks) = 0;

  /// Has its nodes explained, and not just listed, in the trace.
  virtual void narrate(TreeSteps& steps) = 0;
};

std::unique_ptr<Search> makeIteratedGreedy(const Instance& shop, Context& context);
std::unique_ptr<BeamPasses> makeBeamSearch(const Instance& shop, Context& context);
/// Beam passes over what is left when one end of the best sequence is kept. It never runs out of them.
std::unique_ptr<Search> makeBeamRefiner(const Instance& shop, Context& context);
std::unique_ptr<DepthFirstTree> makeBranchAndBound(const Instance& shop, Context& context);

/// Gives the context NEH's sequence and the machine bound, which every search starts from. With
/// heuristics off, the input order stands in.
void startFromNeh(const Instance& shop, Context& context);

template <template <class> class Method, class Base, class... Options>
std::unique_ptr<Base> makeSearch(const Instance& shop, Context& context, Options... options) {
  return withLaneType(shop, [&](auto zero) -> std::unique_ptr<Base> {
    return std::make_unique<Method<decltype(zero)>>(shop, context, options...);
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
