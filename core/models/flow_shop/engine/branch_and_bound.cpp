#include <algorithm>
#include <bit>

#include "models/flow_shop/engine/endgame.hpp"
#include "models/flow_shop/engine/free_jobs.hpp"
#include "models/flow_shop/engine/search.hpp"
#include "models/flow_shop/engine/tree_path.hpp"
#include "models/flow_shop/engine/tree_steps.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {
namespace {

/// Depth first, fixing a job at the front or at the back in each step (Potts, 1980).
template <class T>
class BranchAndBound : public DepthFirstTree {
 public:
  BranchAndBound(const Instance& shop, Context& context)
      : shop_(shop),
        context_(context),
        times_(shop),
        free_(times_),
        brancher_(shop.jobCount(), shop.machineCount()),
        rowSize_(PartialOrder<T>::sizeFor(shop.machineCount())),
        rows_((shop.jobCount() + 1) * rowSize_),
        path_(shop) {
    nodeAt(0).makeRoot(MachineLoads(shop));
    if constexpr (kHasEndgame) endgame_ = makeEndgame(times_, context);
  }

  void enter(const TreePart& part) override { start(part, upperBoundIn<T>(shop_, context_)); }

  void aimBelow(double ticks) override {
    start({}, std::min(static_cast<T>(ticks), upperBoundIn<T>(shop_, context_)));
  }

  bool resume() override {
    if (const T upper = upperBoundIn<T>(shop_, context_); upper < upper_) {
      // A better sequence from elsewhere changes which end is best to branch on, all the way down.
      if (openFraction() > 0.5) enter(part());
      upper_ = upper;
    }
    while (path_.isOpen() && !context_.mustStop()) explore();
    return path_.isOpen();
  }

  TreePart part() const override { return path_.part(upper_); }
  /// An endgame can be long, and a search that shows no progress is taken for hopeless.
  double openFraction() const override { return 1 - path_.doneFraction(upper_, inEndgame_ ? 0.1 : 0); }

  std::vector<TreePart> divide() override { return path_.divide(upper_); }

  void narrate(TreeSteps& steps) override { steps_ = &steps; }

 private:
  static constexpr bool kHasEndgame = std::is_same_v<T, Endgame::T>;

  using Child = TreePath::Child;
  using Level = TreePath::Level;

  PartialOrder<T> nodeAt(int depth) { return {&rows_[depth * rowSize_], shop_.machineCount()}; }

  void start(const TreePart& part, T upper) {
    upper_ = upper;
    inEndgame_ = false;
    free_.reset();
    path_.enter(part);
    for (int depth = 0; depth < path_.depth; ++depth) {
      const int job = path_.takenAt(depth).job;
      int slot = 0;
      while (free_.jobIn(slot) != job) ++slot;
      nodeAt(depth + 1).makeChild(nodeAt(depth), times_.of(job), path_.levels[depth].side);
      free_.take(slot);
    }
    expand(path_.depth, Side::Front, 0);
  }

  /// A stretch of the search. It returns now and then, so that an engine can swap in optimised code.
  [[gnu::noinline]] void explore() {
    for (int steps = 0; steps < 512 && !context_.mustStop(); ++steps) {
      if (inEndgame_) {
        playEndgame();
        continue;
      }
      int& depth = path_.depth;
      Level& level = path_.levels[depth];
      if (level.next == level.end || path_.children[level.next].bound >= upper_) {
        if (context_.tracing()) traceOvertaken(level);
        --depth;
        if (!path_.isOpen()) return;
        free_.putBack(path_.takenAt(depth).slot);
        continue;
      }
      const Work work = Work{blocksFor(free_.count()) + 1} * (2 * shop_.machineCount() + 10);
      if (!makeRoom(level.end + free_.count()) || (context_.countNode(work) && context_.limitReached()))
        return;
      const Child child = path_.children[level.next++];
      const bool isLeaf = free_.count() == 1;
      if (context_.tracing()) traceChild(level, child.job, child.bound, isLeaf ? "leaf" : "open");
      if (isLeaf) {
        offer(path_.sequenceAround({child.job}));
        continue;
      }
      nodeAt(depth + 1).makeChild(nodeAt(depth), times_.of(child.job), level.side);
      free_.take(child.slot);
      ++depth;
      expand(level.end, level.side, lastTraceId_);
    }
  }

  bool makeRoom(int children) {
    if (children <= countOf(path_.children)) return true;
    if (!context_.claimMemory(3.0 * children * sizeof(Child))) return false;
    path_.children.resize(2 * children);
    return true;
  }

  [[gnu::always_inline]] void expand(int begin, Side changed, int traceId) {
    const Side side = brancher_.branch(nodeAt(path_.depth), free_.view(), upper_, changed);
    Child* const children = path_.children.data();
    int end = begin;
    for (int block = 0; block < blocksFor(free_.count()); ++block) {
      const Lanes<T> bounds = brancher_.bounds(side, block);
      for (unsigned open = openIn(side, block); open != 0; open &= open - 1) {
        const int lane = std::countr_zero(open);
        const int slot = block * kLanes + lane;
        children[end++] = {static_cast<double>(bounds[lane]), free_.jobIn(slot), slot};
      }
    }
    path_.levels[path_.depth] = {begin, begin, end, side, traceId};
    if (end > begin + 1) {
      std::sort(children + begin, children + end);
      if constexpr (kHasEndgame) considerEndgame();
    }
    if (context_.tracing()) traceCuts(path_.levels[path_.depth]);
  }

  unsigned openIn(Side side, int block) const {
    return lanes::bitsOf(brancher_.bounds(side, block) < lanes::splat<Lanes<T>>(upper_));
  }

  /// It can neither tell of its nodes nor give them away, so the top of the tree stays here.
  void considerEndgame() {
    constexpr int kLeastDepth = 4;
    const int count = free_.count();
    if (count > Endgame::kMostJobs || count < Endgame::kFewestJobs || path_.depth < kLeastDepth) return;
    if (!endgame_ || !endgame_->reaches(upper_) || context_.tracing()) return;
    const auto candidatesAt = [&](Side side) {
      return openIn(side, 0) | (count > kLanes ? openIn(side, 1) << kLanes : 0);
    };
    endgame_->enter(nodeAt(path_.depth), free_, {candidatesAt(Side::Front), candidatesAt(Side::Back)},
                    upper_);
    inEndgame_ = true;
  }

  void playEndgame() {
    if (const Sequence middle = endgame_->advance(static_cast<int>(upper_)); !middle.empty())
      offer(path_.sequenceAround(middle));
    Level& level = path_.levels[path_.depth];
    inEndgame_ = endgame_->isOpen();
    if (!inEndgame_) level.next = level.end;
  }

  [[gnu::noinline]] void offer(const Sequence& sequence) {
    if (steps_ != nullptr) {
      steps_->offerLeaf(sequence);
    } else {
      context_.improve(sequence);
    }
    context_.spend(Work{shop_.jobCount()} * shop_.machineCount());
    upper_ = std::min(upper_, upperBoundIn<T>(shop_, context_));
  }

  [[gnu::noinline]] void traceChild(const Level& level, int job, double bound, const char* verdict) {
    if (!context_.tracing()) return;
    const TreeNode node{++lastTraceId_,           level.traceId, job, level.side, shop_.inUnits(bound),
                        context_.bestObjective(), verdict};
    if (steps_ != nullptr) {
      steps_->visited(node);
    } else {
      context_.trace([&] { return nodeStep(node); });
    }
  }

  [[gnu::noinline]] void traceCuts(const Level& level) {
    std::map<int, double> bounds;
    for (int slot = 0; slot < free_.count(); ++slot) {
      const int block = slot / kLanes;
      bounds[free_.jobIn(slot)] = brancher_.bounds(level.side, block)[slot % kLanes];
    }
    if (steps_ != nullptr && steps_->showsBranches()) {
      std::map<int, double> inUnits = bounds;
      for (auto& [job, bound] : inUnits) bound = shop_.inUnits(bound);
      steps_->branched(level.traceId, level.side, std::move(inUnits));
    }
    for (const auto& [job, bound] : bounds) {
      if (bound >= upper_) traceChild(level, job, bound, "bound");
    }
  }

  /// The children that were open until a better sequence was found.
  void traceOvertaken(const Level& level) {
    for (int at = level.next; at < level.end; ++at) {
      traceChild(level, path_.children[at].job, path_.children[at].bound, "bound");
    }
  }

  const Instance& shop_;
  Context& context_;
  TimeTable<T> times_;
  FreeJobs<T> free_;
  Brancher<T> brancher_;
  std::unique_ptr<Endgame> endgame_;
  /// It has the node at the end of the path.
  bool inEndgame_ = false;
  int rowSize_;
  std::vector<T> rows_;
  TreePath path_;
  T upper_ = kNever<T>;
  int lastTraceId_ = 0;
  TreeSteps* steps_ = nullptr;
};

/// The tree search with nothing beside it.
class LoneTree {
 public:
  LoneTree(const Instance& shop, Context& context, TreeSteps* steps)
      : context_(context), tree_(makeBranchAndBound(shop, context)), shared_(*tree_, context) {
    if (steps != nullptr) tree_->narrate(*steps);
  }

  std::optional<Solution> takeTurn() {
    shared_.search(kStint);
    if (shared_.isComplete() || context_.stopReason() == StopReason::MemoryLimit)
      return context_.solutionOf(shared_);
    return std::nullopt;
  }

 private:
  Context& context_;
  std::unique_ptr<DepthFirstTree> tree_;
  SharedTree shared_;
};

}  // namespace

std::unique_ptr<DepthFirstTree> makeBranchAndBound(const Instance& shop, Context& context) {
  return makeSearch<BranchAndBound, DepthFirstTree>(shop, context);
}

Solution branchAndBound(const Instance& shop, Context& context) {
  if (context.usesHeuristics()) context.untraced([&] { startFromNeh(shop, context); });
  if (!context.tracing()) return context.inTurns<LoneTree>(shop, nullptr);
  // A run with a trace never pauses, so the steps outlive its turns.
  TreeSteps steps(shop, context);
  Solution solution = context.inTurns<LoneTree>(shop, &steps);
  steps.finished(solution);
  return solution;
}

}  // namespace schedlab::flow_shop
