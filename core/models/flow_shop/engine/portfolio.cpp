#include <algorithm>
#include <array>
#include <cmath>

#include "models/flow_shop/engine/heuristics.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {
namespace {

class HeuristicPortfolio {
 public:
  HeuristicPortfolio(const Instance& shop, Context& context)
      : context_(context), heuristics_(shop, context) {}

  std::optional<Solution> takeTurn() {
    heuristics_.resume(kStint);
    if (heuristics_.beam().isComplete() || !heuristics_.haveMoreToTry())
      return context_.solutionOf(heuristics_.beam());
    return std::nullopt;
  }

 private:
  Context& context_;
  Heuristics heuristics_;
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

/// Gives each turn to the search that is furthest behind its share of the work. A worker with no part of the
/// tree runs only the heuristics.
class Portfolio {
 public:
  Portfolio(const Instance& shop, Context& context)
      : context_(context),
        patience_(std::pow(std::max(shop.jobCount() / 20.0, 1.0), 2)),
        heuristics_(shop, context),
        raiser_(shop, context),
        tree_(makeBranchAndBound(shop, context)),
        shared_(*tree_, context) {}

  std::optional<Solution> takeTurn() {
    const Work before = context_.workDone();
    const Work stint = std::clamp(before / 8, kStint / 16, kStint);
    const std::array<double, kParts> shares = sharesNow();
    if (shared_.isWanted() && isWorthSharing()) shared_.search(0);
    const Part part = furthestBehind(shares);
    if (part == kHeuristics) {
      heuristics_.resume(stint);
    } else if (part == kRaiser) {
      context_.phase(stint, [&] { raiser_.run(); });
    } else if (part == kTree) {
      shared_.search(stint, isWorthSharing());
    }
    if (heuristics_.beam().isComplete()) return context_.solutionOf(heuristics_.beam());
    if (shared_.isComplete() || (part == kParts && context_.team().size == 1))
      return context_.solutionOf(shared_);
    if (part != kParts) charge(part, static_cast<double>(context_.workDone() - before), shares);
    return std::nullopt;
  }

 private:
  enum Part { kHeuristics, kTree, kRaiser, kParts };

  /// The tree is not plainly too large for the time that is left. The estimate is a rough one.
  bool isHopeful() const {
    constexpr double kHopeless = 1e7 * kMillisecond;
    const auto wholeRun = static_cast<double>(context_.workDone() + context_.workLeft());
    return shared_.expectedWork() < std::min(kHopeless, 100 * wholeRun);
  }

  bool isWorthSharing() const { return spent_[kTree] > kMillisecond && isHopeful(); }

  /// The heuristics give way to the proof as they go on finding nothing, or near what the whole proof costs.
  /// Shares are in units of the tree's.
  std::array<double, kParts> sharesNow() const {
    const double sinceGain = 3 * (spentAtGain_ + 0.25 * kMillisecond) / context_.team().size;
    const double allowed =
        patience_ * std::min(sinceGain, shared_.expectedWork() / 12) / (spent_[kHeuristics] + 1);
    const double least = std::min(0.04 * patience_, 1.0);
    const double heuristics = isHopeful() ? std::clamp(allowed * allowed, least, 2 + 2 * least) : 24;
    const bool treesFit = context_.stopReason() != StopReason::MemoryLimit;
    return {context_.usesHeuristics() && heuristics_.haveMoreToTry() ? heuristics : 0,
            treesFit && shared_.hasParts() ? 1.0 : 0,
            treesFit && context_.team().member == 0 ? heuristics / 10 : 0};
  }

  /// `kParts` if none has a share.
  Part furthestBehind(const std::array<double, kParts>& shares) const {
    Part found = kParts;
    for (const Part part : {kHeuristics, kTree, kRaiser}) {
      if (shares[part] > 0 && (found == kParts || owed_[part] > owed_[found])) found = part;
    }
    return found;
  }

  void charge(Part part, double work, const std::array<double, kParts>& shares) {
    const double total = shares[kHeuristics] + shares[kTree] + shares[kRaiser];
    for (int each = 0; each < kParts; ++each) owed_[each] += work * shares[each] / total;
    owed_[part] -= work;
    spent_[part] += work;
    if (context_.bestObjective() < best_) spentAtGain_ = spent_[kHeuristics];
    best_ = context_.bestObjective();
  }

  Context& context_;
  /// With more jobs the heuristics find their gains later, and the tree is more often underestimated.
  double patience_;
  Heuristics heuristics_;
  BoundRaiser raiser_;
  std::unique_ptr<DepthFirstTree> tree_;
  SharedTree shared_;
  std::array<double, kParts> spent_{};
  std::array<double, kParts> owed_{};
  double best_ = kInfinity;
  /// What the heuristics had spent when the best sequence last improved.
  double spentAtGain_ = 0;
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
