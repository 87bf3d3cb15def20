#include <algorithm>
#include <cmath>

#include "models/flow_shop/engine/heuristics.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {
namespace {

constexpr Work kFirstRound = kMillisecond / 16;

Work roundAfter(Work round) {
  return std::clamp(2 * round, kFirstRound, kEndlessWork);
}

class HeuristicPortfolio {
 public:
  HeuristicPortfolio(const Instance& shop, Context& context)
      : context_(context), heuristics_(shop, context) {}

  std::optional<Solution> takeTurn() {
    const bool roundGoesOn = heuristics_.resume();
    if (heuristics_.beam().isComplete() || (!roundGoesOn && !heuristics_.haveMoreToTry()))
      return context_.solutionOf(heuristics_.beam());
    if (!roundGoesOn) heuristics_.beginRound(round_ = roundAfter(round_));
    return std::nullopt;
  }

 private:
  Context& context_;
  Heuristics heuristics_;
  Work round_ = 0;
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
      context_.raiseBound(tree_->part().bound);
    }
  }

 private:
  const Instance& shop_;
  Context& context_;
  std::unique_ptr<DepthFirstTree> tree_;
  bool underWay_ = false;
};

/// Rounds double in length. The longer the heuristics find nothing, the more of a round goes to the
/// proof, unless the tree is plainly too large to finish. A worker with no part of the tree runs only them.
class Portfolio {
 public:
  Portfolio(const Instance& shop, Context& context)
      : context_(context),
        heuristics_(shop, context),
        raiser_(shop, context),
        tree_(makeBranchAndBound(shop, context)),
        shared_(*tree_, context) {
    beginRound();
  }

  std::optional<Solution> takeTurn() {
    if (treeAllowance_.isOpen() && shared_.hasParts()) {
      treeAllowance_.spendOn(context_, [&](Work stint) { return searchTree(stint); });
      if (shared_.isComplete()) return context_.solutionOf(shared_);
      if (!treeAllowance_.isOpen()) judgeTree();
      return std::nullopt;
    }
    if (shared_.isWanted()) searchTree(0);
    if (!roundIsOpen_) beginRound();
    if (heuristics_.resume()) {
      if (heuristics_.beam().isComplete()) return context_.solutionOf(heuristics_.beam());
    } else if (raiserAllowance_.isOpen()) {
      raiserAllowance_.spendOn(context_, [&](Work stint) {
        context_.phase(stint, [&] { raiser_.run(); });
        return hasMemory();
      });
    } else {
      treeAllowance_.grant(hopeful_ ? round_ : round_ / 8);
      roundIsOpen_ = false;
    }
    return std::nullopt;
  }

 private:
  static constexpr double kHopeless = 1e7 * kMillisecond;

  void beginRound() {
    quietRounds_ = context_.bestObjective() < bestBefore_ ? 0 : quietRounds_ + 1;
    bestBefore_ = context_.bestObjective();
    round_ = roundAfter(round_);
    const Work share = hopeful_ ? round_ >> std::clamp(quietRounds_ - 1, 0, 5) : round_;
    if (context_.usesHeuristics()) heuristics_.beginRound(share);
    if (context_.team().member == 0) raiserAllowance_.grant(share / 4);
    roundIsOpen_ = true;
  }

  bool searchTree(Work work) {
    shared_.search(work, hopeful_ && round_ >= 4 * kMillisecond);
    return hasMemory();
  }

  void judgeTree() { hopeful_ = !(tree_->workToGo() >= kHopeless); }

  bool hasMemory() const { return context_.stopReason() != StopReason::MemoryLimit; }

  Context& context_;
  Heuristics heuristics_;
  BoundRaiser raiser_;
  std::unique_ptr<DepthFirstTree> tree_;
  SharedTree shared_;
  Allowance raiserAllowance_;
  Allowance treeAllowance_;
  Work round_ = 0;
  bool roundIsOpen_ = false;
  double bestBefore_ = kInfinity;
  int quietRounds_ = 0;
  bool hopeful_ = true;
};

}  // namespace

Solution heuristicPortfolio(const Instance& shop, Context& context) {
  startFromNeh(shop, context);
  return context.inTurns<HeuristicPortfolio>(shop);
}

Solution portfolio(const Instance& shop, Context& context) {
  startFromNeh(shop, context);
  return context.inTurns<Portfolio>(shop);
}

}  // namespace schedlab::flow_shop
