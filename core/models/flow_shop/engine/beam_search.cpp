#include <array>
#include <bit>
#include <optional>
#include <tuple>

#include "models/flow_shop/engine/beam_guide.hpp"
#include "models/flow_shop/engine/free_jobs.hpp"
#include "models/flow_shop/engine/search.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {
namespace {

/// Libralesso, Focke, Secardin and Jost (2022): the two-ended tree, level by level, keeping only the
/// most promising nodes. Each pass keeps more of them, and a pass that drops none is a proof.
///
/// A beam spreads its width over the choices at both ends. One that `refines` keeps some jobs at one end as
/// the best sequence has them, so that a narrow beam tries as much at the other end as a wide one would.
template <class T>
class BeamSearch : public BeamPasses {
 public:
  BeamSearch(const Instance& shop, Context& context, bool refines)
      : shop_(shop),
        context_(context),
        refines_(refines),
        jobs_(shop.jobCount()),
        machines_(shop.machineCount()),
        rowSize_(PartialOrder<T>::sizeFor(machines_) + machines_),
        loads_(shop),
        times_(shop),
        free_(times_),
        brancher_(jobs_, machines_),
        taken_(blocksFor(jobs_)) {}

  bool resume() override {
    if (!guide_ && !beginPass()) return false;
    const Work before = context_.workDone();
    if (continuePass(*guide_)) guide_.reset();
    lastPass_ += context_.workDone() - before;
    return !complete_;
  }

  bool isInPass() const override { return guide_.has_value(); }
  double workOfNextPass() const override { return kGrowth * static_cast<double>(lastPass_); }
  bool isComplete() const override { return complete_; }

 private:
  using V = Lanes<T>;
  using Ratings = typename BeamGuide<T>::Ratings;

  static constexpr double kGrowth = 2;
  /// Wider beams gain little, and a browser tab should stay small.
  static constexpr double kMostBytes = 100e6;
  static constexpr double kRefinersMemory = 1.0 / 8;
  static constexpr int kRefinementsPerWidth = 16;

  struct Child {
    float rating;
    int parent;
    std::int16_t job;
    bool atFront;

    bool operator<(const Child& other) const {
      return std::tie(rating, parent, job) < std::tie(other.rating, other.parent, other.job);
    }
  };

  struct Beam {
    /// For each node a partial order, and then the work of its front jobs on each machine.
    std::vector<T> rows;
    /// For each node and job, whether the job is free.
    std::vector<std::uint8_t> isFree;
  };

  /// No wider than memory allows, or than can finish in the time that is left.
  int nextWidth() const {
    const double nodeBytes = 2.0 * (rowSize_ * sizeof(T) + jobs_) + (jobs_ + 3.0) * sizeof(Child);
    const double inTime = 0.9 * static_cast<double>(context_.workLeft()) / static_cast<double>(lastPass_ + 1);
    const double share = refines_ ? kRefinersMemory : 1 - kRefinersMemory;
    const double inMemory =
        std::min(context_.memoryLimit(), kMostBytes / (1 - kRefinersMemory)) * share / nodeBytes;
    return std::max(1, static_cast<int>(std::min(width_ * std::min(kGrowth, inTime), inMemory)));
  }

  PartialOrder<T> nodeIn(Beam& beam, int index) { return {&beam.rows[index * rowSize_], machines_}; }
  T* frontWorkIn(Beam& beam, int index) { return &beam.rows[(index + 1) * rowSize_ - machines_]; }

  /// Workers take the emphases in different turns, so that no two make the same pass.
  bool beginPass() {
    constexpr std::array kEmphases{1.0, 0.3, 2.0};
    const int width = refines_ && passes_ % kRefinementsPerWidth != 0 ? width_ : nextWidth();
    if (width <= width_ && !refines_) return false;
    width_ = std::max(width, width_);
    lastPass_ = 0;
    upper_ = upperBoundIn<T>(shop_, context_);
    const int member = context_.team().member;
    const int round = member / countOf(kEmphases);
    guide_.emplace(loads_, jobs_, upper_,
                   kEmphases[(passes_++ + member) % kEmphases.size()] / (1 + 0.2 * round));
    if (refines_) chooseKept();
    dropped_ = refines_;
    free_.reset();
    beam_ = {std::vector<T>(rowSize_), std::vector<std::uint8_t>(jobs_, 1)};
    nodeIn(beam_, 0).makeRoot(loads_);
    history_.clear();
    beginLevel(1);
    return true;
  }

  void chooseKept() {
    const Sequence& best = context_.best();
    const bool atFront = context_.random().below(2) == 0;
    kept_.resize(context_.random().between(0, jobs_ / 2));
    for (int at = 0; at < countOf(kept_); ++at)
      kept_[at] = {0, 0, static_cast<std::int16_t>(best[atFront ? at : jobs_ - 1 - at]), atFront};
  }

  void beginLevel(int nodes) {
    children_.clear();
    threshold_ = std::numeric_limits<float>::infinity();
    nodes_ = nodes;
    node_ = 0;
  }

  /// False if it had to stop before the end.
  bool continuePass(BeamGuide<T>& guide) {
    while (nodes_ > 0 && countOf(history_) < jobs_) {
      if (history_.size() < kept_.size()) {
        if (context_.mustStop()) return false;
        context_.spend(Work{4} * (jobs_ + machines_));
        children_ = {kept_[history_.size()]};
        node_ = nodes_;
      }
      for (; node_ < nodes_; ++node_) {
        if (context_.mustStop()) return false;
        if (context_.countNode(Work{blocksFor(free_.count()) + 2} * (4 * machines_ + 20) + 150) &&
            context_.limitReached())
          return false;
        expand(node_, guide);
      }
      keepBest();
      std::sort(children_.begin(), children_.end());
      history_.push_back(children_);
      descend();
      beginLevel(countOf(children_));
    }
    // The last level is rated by the makespan alone, but only in single precision.
    const std::vector<Child>& last = history_.back();
    for (; node_ < nodes_ && last[node_].rating == last[0].rating; ++node_) {
      if (context_.mustStop()) return false;
      context_.improve(sequenceOf(node_));
      context_.spend(Work{jobs_} * machines_);
    }
    complete_ = !dropped_;
    return true;
  }

  [[gnu::noinline]] void expand(int index, BeamGuide<T>& guide) {
    auto jobs = free_.view();
    const std::uint8_t* isFree = &beam_.isFree[index * jobs_];
    taken_[jobs.blocks - 1] = jobs.taken[jobs.blocks - 1];
    T* taken = reinterpret_cast<T*>(taken_.data());
    for (int slot = 0, count = free_.count(); slot < count; ++slot)
      taken[slot] = isFree[free_.jobIn(slot)] ? T{} : kNever<T>;
    jobs.taken = taken_.data();

    const PartialOrder<T> node = nodeIn(beam_, index);
    const Side side = brancher_.branch(node, jobs, upper_, Side::Front);
    guide.enter(node, frontWorkIn(beam_, index), countOf(history_), side);
    for (int block = 0; block < jobs.blocks; ++block) {
      const V bounds = brancher_.bounds(side, block);
      const unsigned open = lanes::bitsOf(bounds < lanes::splat<V>(upper_));
      if (open == 0) continue;
      const Ratings ratings = guide.rate(jobs.times + block * machines_, bounds);
      const unsigned wanted = open & lanes::bitsOf(ratings < lanes::splat<Ratings>(threshold_));
      dropped_ = dropped_ || wanted != open;
      for (unsigned rest = wanted; rest != 0; rest &= rest - 1) {
        const int lane = std::countr_zero(rest);
        const auto job = static_cast<std::int16_t>(free_.jobIn(block * kLanes + lane));
        children_.push_back({ratings[lane], index, job, side == Side::Front});
      }
      if (countOf(children_) >= 2 * width_) keepBest();
    }
  }

  [[gnu::noinline]] void keepBest() {
    if (countOf(children_) <= width_) return;
    std::nth_element(children_.begin(), children_.begin() + width_, children_.end());
    threshold_ = children_[width_].rating;
    children_.resize(width_);
    dropped_ = true;
  }

  /// Makes the chosen children the beam. A job that all of them have fixed leaves the vectors.
  [[gnu::noinline]] void descend() {
    const int count = countOf(children_);
    next_.rows.resize(count * rowSize_);
    next_.isFree.resize(count * jobs_);
    std::vector<std::uint8_t> freeSomewhere(jobs_);
    for (int index = 0; index < count; ++index) {
      const Child& child = children_[index];
      const T* times = times_.of(child.job);
      nodeIn(next_, index)
          .makeChild(nodeIn(beam_, child.parent), times, child.atFront ? Side::Front : Side::Back);
      const T* before = frontWorkIn(beam_, child.parent);
      T* after = frontWorkIn(next_, index);
      for (int i = 0; i < machines_; ++i) after[i] = before[i] + (child.atFront ? times[i] : T{});
      std::uint8_t* isFree = &next_.isFree[index * jobs_];
      std::copy_n(&beam_.isFree[child.parent * jobs_], jobs_, isFree);
      isFree[child.job] = 0;
      std::transform(isFree, isFree + jobs_, freeSomewhere.begin(), freeSomewhere.begin(), std::bit_or<>());
    }
    std::swap(beam_, next_);
    for (int slot = free_.count() - 1; slot >= 0; --slot) {
      if (freeSomewhere[free_.jobIn(slot)] == 0) free_.take(slot);
    }
  }

  Sequence sequenceOf(int node) const {
    Sequence front;
    Sequence back;
    for (int depth = jobs_ - 1; depth >= 0; --depth) {
      const Child& child = history_[depth][node];
      (child.atFront ? front : back).push_back(child.job);
      node = child.parent;
    }
    back.insert(back.begin(), front.rbegin(), front.rend());
    return back;
  }

  const Instance& shop_;
  Context& context_;
  bool refines_;
  int jobs_;
  int machines_;
  int rowSize_;
  MachineLoads loads_;
  TimeTable<T> times_;
  FreeJobs<T> free_;
  Brancher<T> brancher_;
  std::vector<V> taken_;

  /// Present during a pass.
  std::optional<BeamGuide<T>> guide_;
  std::vector<Child> kept_;
  int nodes_ = 0;
  int node_ = 0;
  Beam beam_;
  Beam next_;
  std::vector<Child> children_;
  std::vector<std::vector<Child>> history_;
  float threshold_ = 0;
  T upper_ = 0;
  int width_ = 0;
  int passes_ = 0;
  Work lastPass_ = 0;
  bool dropped_ = false;
  bool complete_ = false;
};

}  // namespace

std::unique_ptr<BeamPasses> makeBeamSearch(const Instance& shop, Context& context) {
  return makeSearch<BeamSearch, BeamPasses>(shop, context, false);
}

std::unique_ptr<Search> makeBeamRefiner(const Instance& shop, Context& context) {
  return makeSearch<BeamSearch, BeamPasses>(shop, context, true);
}

Solution beamSearch(const Instance& shop, Context& context) {
  startFromNeh(shop, context);
  const auto beam = makeBeamSearch(shop, context);
  while (!context.mustStop() && beam->resume()) {
  }
  return context.solutionOf(*beam);
}

}  // namespace schedlab::flow_shop
