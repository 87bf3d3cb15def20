#pragma once

#include <memory>

#include "common/context.hpp"
#include "models/flow_shop/engine/time_table.hpp"

namespace schedlab::flow_shop {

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
};

std::unique_ptr<Search> makeIteratedGreedy(const Instance& shop, Context& context);
std::unique_ptr<TreeSearch> makeBeamSearch(const Instance& shop, Context& context);
std::unique_ptr<BoundedSearch> makeBranchAndBound(const Instance& shop, Context& context);

/// Gives the context NEH's sequence and the machine bound, which every search starts from.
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
  return static_cast<T>(shop.hasWholeTicks() ? shop.inTicks(context.bestObjective()) : context.cutoff());
}

}  // namespace schedlab::flow_shop
