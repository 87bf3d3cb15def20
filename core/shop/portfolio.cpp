#include <algorithm>
#include <memory>
#include <optional>

#include "shop/bound.hpp"
#include "shop/exact/tree.hpp"
#include "shop/offer.hpp"
#include "shop/search/improver.hpp"
#include "shop/search/turns.hpp"
#include "shop/solvers.hpp"

namespace schedlab::shop {
namespace {

constexpr Work kLongestShopTurn = 64 * kMillisecond;

/// A depth-first search leaves its bound at the root's until the very end. Ruling out the costs just above
/// the bound is cheap, so this raises it meanwhile.
class BoundLifter {
 public:
  BoundLifter(const Shop& shop, Context& context) : shop_(shop), context_(context), tree_(shop, context) {}

  void run() {
    while (!context_.spend(timingWork(shop_))) {
      if (!underWay_) {
        const double gap = context_.bestObjective() - context_.lowerBound();
        if (gap == kInfinity) return;
        aim_ = shop_.costGrid().roundUp(context_.lowerBound() + gap / 6);
        if (aim_ <= context_.lowerBound() || aim_ >= context_.cutoff()) return;
        tree_.aimBelow(cutoffFor(aim_));
      }
      underWay_ = tree_.resume();
      if (!underWay_) context_.raiseBound(aim_);
    }
  }

 private:
  const Shop& shop_;
  Context& context_;
  Tree tree_;
  double aim_ = 0;
  bool underWay_ = false;
};

int entryCount(const Shop& shop) {
  return shop.sequenced() ? shop.jobCount() : shop.taskCount();
}

class TreeAlone {
 public:
  TreeAlone(const Shop& shop, Context& context) : context_(context), tree_(shop, context) {}

  std::optional<Solution> takeTurn() {
    bool goesOn = true;
    context_.phase(kLongestShopTurn, [&] { goesOn = tree_.resume(); });
    Solution solution = context_.solutionOf(tree_);
    if (goesOn) return std::nullopt;
    return solution;
  }

 private:
  Context& context_;
  Tree tree_;
};

/// The longer the search finds nothing, the more of a turn goes to the proof, unless the shop is plainly
/// too large for one.
class TreeAndSearch {
 public:
  TreeAndSearch(const Shop& shop, Context& context)
      : context_(context),
        search_(shop, context),
        hopeful_(entryCount(shop) <=
                 (shop.sequenced() || shop.layout == Layout::ParallelMachines ? 24 : 64)) {
    constexpr double kMostTreeBytes = 32.0 * (1 << 20);
    if (Tree::bytesFor(shop) > std::min(kMostTreeBytes, context.memoryLimit() / 2) ||
        shop.taskCount() > 20'000)
      return;
    tree_.emplace(shop, context);
    lifter_.emplace(shop, context);
  }

  std::optional<Solution> takeTurn() {
    const Work turn = lengths_.next();
    const double before = context_.bestObjective();
    search_.takeTurn(hopeful_ ? turn >> std::clamp(quietTurns_ - 1, 0, 3) : turn);
    quietTurns_ = context_.bestObjective() < before ? 0 : quietTurns_ + 1;
    if (!tree_ || context_.mustStop()) return std::nullopt;
    context_.untraced([&] {
      context_.phase(turn / 16, [&] { lifter_->run(); });
      context_.phase(hopeful_ ? turn : turn / 16, [&] { tree_->resume(); });
    });
    if (Solution solution = context_.solutionOf(*tree_); solution.proof) return solution;
    return std::nullopt;
  }

 private:
  Context& context_;
  Improver search_;
  std::optional<Tree> tree_;
  std::optional<BoundLifter> lifter_;
  bool hopeful_;
  TurnLengths lengths_{kLongestShopTurn};
  int quietTurns_ = 0;
};

}  // namespace

void startSolving(const Shop& shop, Context& context) {
  offerPlan(shop, context, plainPlan(shop));
  context.spend(timingWork(shop));
  if (shop.preemptive && !shop.sequenced()) return raiseGeneralBound(shop, context);
  const std::vector<Rule> rules = startingRules(shop);
  const auto offerRules = [&](int from, int to) {
    context.heuristic(context.workLeft() / 3 * 2, [&] {
      for (int rule = from; rule < to && !context.spend(timingWork(shop)); ++rule)
        offerPlan(shop, context, dispatched(shop, context, rules[rule]));
    });
  };
  // On the largest shops a rule takes seconds, and the bound should not wait for them all.
  offerRules(0, 1);
  raiseGeneralBound(shop, context);
  offerRules(1, countOf(rules));
}

/// It gives up after a fruitless stretch that grows quickly with the shop, so that a toy returns at once.
Solution localSearch(const Shop& shop, Context& context) {
  startSolving(shop, context);
  if (context.mustStop()) return context.solution();
  const double size = entryCount(shop);
  const double patience = 20 * size * size * size * timingWork(shop);
  const auto search = std::make_shared<Improver>(shop, context, Improver::Tabu::Never);
  return searchInTurns(context, TurnLengths(kLongestShopTurn), patience,
                       [search](Work turn) { search->takeTurn(turn); });
}

Solution branchAndBound(const Shop& shop, Context& context) {
  if (context.team().member > 0) return helpTheProof(shop, context);
  if (context.usesHeuristics() || (shop.preemptive && !shop.sequenced())) {
    context.untraced([&] {
      startSolving(shop, context);
      const Work warmUp =
          std::min(Work{20} * entryCount(shop) * entryCount(shop) * timingWork(shop), context.workLeft() / 4);
      if (!context.mustStop())
        context.heuristic(warmUp, [&] { LocalSearch(shop, context).takeTurn(warmUp); });
    });
  }
  if (context.mustStop() || !context.claimMemory(Tree::bytesFor(shop))) return context.solution();
  return context.inTurns<TreeAlone>(shop);
}

Solution portfolio(const Shop& shop, Context& context) {
  if (context.team().member > 0) return helpTheProof(shop, context);
  startSolving(shop, context);
  if (context.mustStop()) return context.solution();
  return context.usesHeuristics() ? context.inTurns<TreeAndSearch>(shop) : branchAndBound(shop, context);
}

Solution enumeratePlans(const Shop& shop, Context& context) {
  offerPlan(shop, context, plainPlan(shop));
  // Every plan wraps around to the same makespan.
  if (shop.preemptive && !shop.sequenced()) return context.exhaust([] {});
  if (!context.claimMemory(Tree::bytesFor(shop))) return context.solution();
  Tree tree(shop, context, false);
  tree.resume();
  return context.solutionOf(tree);
}

}  // namespace schedlab::shop
