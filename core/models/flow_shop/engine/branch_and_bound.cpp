#include <algorithm>
#include <bit>

#include "models/flow_shop/engine/free_jobs.hpp"
#include "models/flow_shop/engine/search.hpp"
#include "models/flow_shop/engine/tree_steps.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {
namespace {

/// Depth first, fixing a job at the front or at the back in each step (Potts, 1980).
template <class T>
class BranchAndBound : public BoundedSearch {
 public:
  BranchAndBound(const Instance& shop, Context& context)
      : shop_(shop),
        context_(context),
        times_(shop),
        free_(times_),
        brancher_(shop.jobCount(), shop.machineCount()),
        rowSize_(PartialOrder<T>::sizeFor(shop.machineCount())),
        rows_((shop.jobCount() + 1) * rowSize_),
        levels_(shop.jobCount() + 1) {}

  bool resume() override {
    // A better sequence from elsewhere changes which end is best to branch on, all the way down.
    if (!started_ || upperBoundIn<T>(shop_, context_) < upper_) restart(upperBoundIn<T>(shop_, context_));
    const Work before = context_.workDone();
    while (depth_ >= 0 && !context_.mustStop()) {
      explore();
      context_.raiseBound(shop_.inUnits(leastOpenTicks()));
    }
    spent_ += context_.workDone() - before;
    return depth_ >= 0;
  }

  void aimBelow(double ticks) override {
    restart(std::min(static_cast<T>(ticks), upperBoundIn<T>(shop_, context_)));
  }

  bool isComplete() const override { return started_ && depth_ < 0; }

  void narrate(TreeSteps& steps) override { steps_ = &steps; }

  /// Takes each level's children to be equal in size.
  double workToGo() const override {
    double done = 0;
    double share = 1;
    for (int depth = 0; depth <= depth_; ++depth) {
      const Level& level = levels_[depth];
      share /= std::max(level.end - level.begin, 1);
      done += share * std::max(level.next - level.begin - 1, 0);
    }
    return static_cast<double>(spent_) * (1 - done) / done;
  }

 private:
  struct Child {
    T bound;
    int slot;

    bool operator<(const Child& other) const {
      return bound < other.bound || (bound == other.bound && slot < other.slot);
    }
  };

  /// A node on the current path. Its children lie in `children_`, best first.
  struct Level {
    int begin = 0;
    int next = 0;
    int end = 0;
    Side side = Side::Front;
    int traceId = 0;
  };

  PartialOrder<T> nodeAt(int depth) { return {&rows_[depth * rowSize_], shop_.machineCount()}; }

  void restart(T upper) {
    started_ = true;
    upper_ = upper;
    spent_ = 0;
    depth_ = 0;
    free_.reset();
    nodeAt(0).makeRoot(MachineLoads(shop_));
    children_.resize(std::max(countOf(children_), shop_.jobCount()));
    expand(0, Side::Front, 0);
  }

  /// A stretch of the search. It returns now and then, so that an engine can swap in optimised code.
  [[gnu::noinline]] void explore() {
    for (int steps = 0; steps < 4096; ++steps) {
      Level& level = levels_[depth_];
      if (level.next == level.end || children_[level.next].bound >= upper_) {
        if (context_.tracing()) traceOvertaken(level);
        if (--depth_ < 0) return;
        free_.putBack(children_[levels_[depth_].next - 1].slot);
        continue;
      }
      const Work work = Work{blocksFor(free_.count()) + 1} * (2 * shop_.machineCount() + 10);
      if (context_.countNode(work) || !makeRoom(level.end + free_.count())) return;
      const Child child = children_[level.next++];
      const int job = free_.jobIn(child.slot);
      const bool isLeaf = free_.count() == 1;
      if (context_.tracing()) traceChild(level, job, child.bound, isLeaf ? "leaf" : "open");
      if (isLeaf) {
        offerLeaf();
        continue;
      }
      nodeAt(depth_ + 1).makeChild(nodeAt(depth_), times_.of(job), level.side);
      free_.take(child.slot);
      ++depth_;
      expand(level.end, level.side, lastTraceId_);
    }
  }

  bool makeRoom(int children) {
    if (children <= countOf(children_)) return true;
    if (!context_.claimMemory(3.0 * children * sizeof(Child))) return false;
    children_.resize(2 * children);
    return true;
  }

  [[gnu::always_inline]] void expand(int begin, Side changed, int traceId) {
    const Side side = brancher_.branch(nodeAt(depth_), free_.view(), upper_, changed);
    int end = begin;
    for (int block = 0; block < blocksFor(free_.count()); ++block) {
      const Lanes<T> bounds = brancher_.bounds(side, block);
      for (unsigned open = lanes::bitsOf(bounds < lanes::splat<Lanes<T>>(upper_)); open != 0;
           open &= open - 1) {
        const int lane = std::countr_zero(open);
        children_[end++] = {bounds[lane], block * kLanes + lane};
      }
    }
    if (end > begin + 1) std::sort(children_.begin() + begin, children_.begin() + end);
    levels_[depth_] = {begin, begin, end, side, traceId};
    if (context_.tracing()) traceCuts(levels_[depth_]);
  }

  void offerLeaf() {
    Sequence sequence(shop_.jobCount());
    int front = 0;
    int back = shop_.jobCount();
    // The jobs that were taken lie behind the free ones, the first at the very end.
    for (int depth = 0; depth <= depth_; ++depth) {
      sequence[levels_[depth].side == Side::Front ? front++ : --back] =
          free_.jobIn(shop_.jobCount() - 1 - depth);
    }
    if (steps_ != nullptr) {
      steps_->offerLeaf(sequence);
    } else {
      context_.improve(sequence);
    }
    context_.spend(Work{shop_.jobCount()} * shop_.machineCount());
    upper_ = std::min(upper_, upperBoundIn<T>(shop_, context_));
  }

  /// Children are sorted, so the one under way bounds all that are left at its level.
  T leastOpenTicks() const {
    T least = upper_;
    T path = 0;
    for (int depth = 0; depth <= depth_; ++depth) {
      const Level& level = levels_[depth];
      if (level.next < level.end) least = std::min(least, std::max(path, children_[level.next].bound));
      if (depth < depth_) path = std::max(path, children_[level.next - 1].bound);
    }
    return least;
  }

  [[gnu::noinline]] void traceChild(const Level& level, int job, T bound, const char* verdict) {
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
    const auto boundIn = [&](int slot) -> T {
      return brancher_.bounds(level.side, slot / kLanes)[slot % kLanes];
    };
    if (steps_ != nullptr && steps_->showsBranches()) {
      std::map<int, double> bounds;
      for (int slot = 0; slot < free_.count(); ++slot)
        bounds[free_.jobIn(slot)] = shop_.inUnits(boundIn(slot));
      steps_->branched(level.traceId, level.side, std::move(bounds));
    }
    for (int slot = 0; slot < free_.count(); ++slot) {
      if (boundIn(slot) >= upper_) traceChild(level, free_.jobIn(slot), boundIn(slot), "bound");
    }
  }

  /// The children that were open until a better sequence was found.
  void traceOvertaken(const Level& level) {
    for (int at = level.next; at < level.end; ++at) {
      traceChild(level, free_.jobIn(children_[at].slot), children_[at].bound, "bound");
    }
  }

  const Instance& shop_;
  Context& context_;
  TimeTable<T> times_;
  FreeJobs<T> free_;
  Brancher<T> brancher_;
  int rowSize_;
  std::vector<T> rows_;
  std::vector<Level> levels_;
  std::vector<Child> children_;
  int depth_ = -1;
  T upper_ = kNever<T>;
  Work spent_ = 0;
  bool started_ = false;
  int lastTraceId_ = 0;
  TreeSteps* steps_ = nullptr;
};

}  // namespace

std::unique_ptr<BoundedSearch> makeBranchAndBound(const Instance& shop, Context& context) {
  return makeSearch<BranchAndBound, BoundedSearch>(shop, context);
}

Solution branchAndBound(const Instance& shop, Context& context) {
  if (context.usesHeuristics()) context.untraced([&] { startFromNeh(shop, context); });
  const auto tree = makeBranchAndBound(shop, context);
  if (!context.tracing()) return runAlone(*tree, context);
  TreeSteps steps(shop, context);
  tree->narrate(steps);
  Solution solution = runAlone(*tree, context);
  steps.finished(solution);
  return solution;
}

}  // namespace schedlab::flow_shop
