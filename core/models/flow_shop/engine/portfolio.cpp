#include <algorithm>
#include <cmath>

#include "models/flow_shop/engine/search.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {
namespace {

constexpr Work kFirstTurn = kMillisecond / 16;

/// Beam search and iterated greedy, which suit different shapes of instance and feed each other.
class Heuristics {
 public:
  Heuristics(const Instance& shop, Context& context)
      : context_(context), beam_(makeBeamSearch(shop, context)), greedy_(makeIteratedGreedy(shop, context)) {}

  /// Gives each about this much work. False when neither has more to try.
  bool takeTurn(Work turn) {
    while (beamGoesOn_ && !context_.mustStop() && beam_->workToGo() <= static_cast<double>(turn)) {
      beamGoesOn_ = beam_->resume();
    }
    if (beam_->isComplete()) return false;
    bool greedyGoesOn = true;
    if (!context_.mustStop()) context_.phase(turn, [&] { greedyGoesOn = greedy_->resume(); });
    return beamGoesOn_ || greedyGoesOn;
  }

  const TreeSearch& beam() const { return *beam_; }

 private:
  Context& context_;
  std::unique_ptr<TreeSearch> beam_;
  std::unique_ptr<Search> greedy_;
  bool beamGoesOn_ = true;
};

/// A depth-first search leaves its bound at the root's until the very end. Ruling out makespans just
/// above the bound is cheap, so this raises it meanwhile.
class BoundRaiser {
 public:
  BoundRaiser(const Instance& shop, Context& context)
      : shop_(shop), context_(context), tree_(makeBranchAndBound(shop, context)) {}

  void run() {
    while (!context_.mustStop()) {
      if (!underWay_) {
        const double bound = shop_.inTicks(context_.lowerBound());
        const double step = (shop_.inTicks(context_.bestObjective()) - bound) / 8;
        tree_->aimBelow(bound + (shop_.hasWholeTicks() ? std::ceil(step) : step));
        context_.spend(Work{shop_.jobCount()} * shop_.machineCount() * 10 + 200);
      }
      underWay_ = tree_->resume();
    }
  }

 private:
  const Instance& shop_;
  Context& context_;
  std::unique_ptr<BoundedSearch> tree_;
  bool underWay_ = false;
};

}  // namespace

Solution heuristicPortfolio(const Instance& shop, Context& context) {
  startFromNeh(shop, context);
  if (context.mustStop()) return context.solution();
  Heuristics heuristics(shop, context);
  for (Work turn = kFirstTurn; heuristics.takeTurn(turn) && !context.mustStop();) turn *= 2;
  return context.solutionOf(heuristics.beam());
}

/// Turns double in length. The longer the heuristics find nothing, the more of a turn goes to the
/// proof, unless the tree is plainly too large to finish.
Solution portfolio(const Instance& shop, Context& context) {
  constexpr double kHopeless = 1e7 * kMillisecond;
  startFromNeh(shop, context);
  if (context.mustStop()) return context.solution();
  Heuristics heuristics(shop, context);
  BoundRaiser raiser(shop, context);
  const auto tree = makeBranchAndBound(shop, context);
  int quietTurns = 0;
  bool hopeful = true;
  for (Work turn = kFirstTurn; !context.mustStop(); turn *= 2) {
    const double before = context.bestObjective();
    const Work share = hopeful ? turn >> std::clamp(quietTurns - 1, 0, 5) : turn;
    if (context.usesHeuristics()) heuristics.takeTurn(share);
    if (heuristics.beam().isComplete()) return context.solutionOf(heuristics.beam());
    if (context.mustStop()) break;
    context.phase(share / 4, [&] { raiser.run(); });
    context.phase(hopeful ? turn : turn / 8, [&] { tree->resume(); });
    if (tree->isComplete()) return context.solutionOf(*tree);
    hopeful = tree->workToGo() < kHopeless;
    quietTurns = context.bestObjective() < before ? 0 : quietTurns + 1;
  }
  return context.solution();
}

}  // namespace schedlab::flow_shop
