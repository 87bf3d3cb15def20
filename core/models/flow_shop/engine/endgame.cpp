#include "models/flow_shop/engine/endgame.hpp"

#include <algorithm>
#include <bit>

#include "models/flow_shop/engine/machine_row.hpp"

namespace schedlab::flow_shop {
namespace {

template <int Vectors>
class EndgameOf : public Endgame {
 public:
  EndgameOf(const TimeTable<T>& times, Context& context)
      : context_(context), machines_(times.machineCount()), allJobs_(times.jobCount()) {
    for (int job = 0; job < times.jobCount(); ++job) {
      JobRows& rows = allJobs_[job];
      int onward = 0;
      int backward = 0;
      for (int i = 0, mirror = machines_ - 1; mirror >= 0; ++i, --mirror) {
        set(rows.times, i, times.of(job)[i]);
        set(rows.ahead[0], mirror, onward += times.of(job)[mirror]);
        set(rows.ahead[1], i, backward += times.of(job)[i]);
        while (times.of(job)[i] >> coarseness_ > kLongestByte) ++coarseness_;
      }
      longestJob_ = std::max(longestJob_, onward);
    }
  }

  bool reaches(int upper) const override { return upper + longestJob_ < kNever<std::int16_t>; }
  bool isOpen() const override { return depth_ >= 0; }

  void enter(const PartialOrder<T>& node, const FreeJobs<T>& free, std::array<unsigned, 2> candidates,
             int upper) override {
    count_ = free.count();
    for (int slot = 0; slot < count_; ++slot) {
      jobIn_[slot] = free.jobIn(slot);
      jobs_[slot] = allJobs_[jobIn_[slot]];
    }
    const Lanes<T>* first = free.view().times;
    const Lanes<T>* second = first + (count_ > kLanes ? machines_ : 0);
    for (int i = 0; i < machines_; ++i) {
      columns_[i] = lanes::clampedToBytes(reinterpret_cast<typename Row::V>(first[i] >> coarseness_),
                                          reinterpret_cast<typename Row::V>(second[i] >> coarseness_));
    }
    Level& root = levels_[0];
    root.free = (1U << count_) - 1;
    root.work = lanes::load<Row>(node.work());
    // A node's padding holds rubbish here.
    root.work.parts[Vectors - 1] &=
        kLaneNumbers<std::int16_t> < static_cast<std::int16_t>(machines_ - (Vectors - 1) * kLanes);
    const Row back = lanes::load<Row>(node.margin(Side::Back));
    for (unsigned rest = candidates[1]; rest != 0; rest &= rest - 1)
      rootStarts_[std::countr_zero(rest)] = startsOf<Side::Back>(std::countr_zero(rest), back);
    root.starts[1] = rootStarts_.data();
    const Row front = lanes::load<Row>(node.margin(Side::Front));
    depth_ =
        pairUp<Side::Front>(root, front, candidates[0], candidates[1], Row::filledWith(upper - 1)) ? 0 : -1;
    context_.spend(4 * nodeWork());
  }

  [[gnu::noinline]] Sequence advance(int upper) override {
    const Work work = nodeWork();
    const int last = count_ - 2;
    int depth = depth_;
    for (int steps = 0; steps < 256 && depth >= 0; ++steps) {
      Level& level = levels_[depth];
      if (context_.countNode(work) && context_.limitReached()) break;
      level.taken = std::countr_zero(level.waiting);
      level.waiting &= level.waiting - 1;
      if (depth == last) {
        Sequence order = orderAt(depth);
        depth_ = openDepthFrom(depth);
        return order;
      }
      const bool hasChildren = level.side == Side::Front ? descend<Side::Front>(&level, upper)
                                                         : descend<Side::Back>(&level, upper);
      depth = hasChildren ? depth + 1 : openDepthFrom(depth);
    }
    depth_ = depth;
    return {};
  }

 private:
  using Row = MachineRow<Vectors>;
  using Bytes = lanes::Bytes;

  static constexpr int kLongestByte = 127;
  static constexpr int kMachinesAtOnce = 4;

  struct JobRows {
    Row times{};
    /// For each side: the work from each machine to the far end of the line.
    std::array<Row, 2> ahead{};
  };

  struct Level {
    Row work;
    /// For each side and each candidate there: the time that passes on each machine between that end and it.
    std::array<const Row*, 2> starts;
    /// For each side and each candidate there: those at the other end that it can go with.
    std::array<std::array<std::uint16_t, kMostJobs>, 2> partners;
    unsigned free;
    /// The candidates at `side` that are yet to be searched.
    unsigned waiting;
    int taken;
    Side side;
    /// For the side that the parent changed. The other side's are an ancestor's.
    std::array<Row, kMostJobs> newStarts;
  };

  static void set(Row& row, int machine, int value) {
    row.parts[machine / kLanes][machine % kLanes] = static_cast<std::int16_t>(value);
  }

  Work nodeWork() const { return 30 + 3 * machines_; }

  int openDepthFrom(int depth) const {
    while (depth >= 0 && levels_[depth].waiting == 0) --depth;
    return depth;
  }

  /// By a running maximum, as in `RowExtender`.
  template <Side At>
  [[gnu::always_inline]] Row startsOf(int slot, const Row& margin) const {
    const Row& ahead = jobs_[slot].ahead[static_cast<int>(At)];
    return (margin + ahead).template runningMax<At>() - ahead;
  }

  /// Fills in the next level, for the job that was taken. False if it has no children.
  template <Side At>
  [[gnu::noinline]] bool descend(Level* parent, int upper) {
    constexpr int kNear = static_cast<int>(At);
    const int slot = parent->taken;
    const Row margin = parent->starts[kNear][slot] + jobs_[slot].times;
    const Row work = parent->work - jobs_[slot].times;
    const Row* farStarts = parent->starts[1 - kNear];
    const unsigned far = parent->partners[kNear][slot];
    Row farMargin = farStarts[std::countr_zero(far)];
    for (unsigned rest = far & (far - 1); rest != 0; rest &= rest - 1)
      farMargin = farMargin.min(farStarts[std::countr_zero(rest)]);
    const Row latest = Row::filledWith(upper - 1);
    const unsigned free = parent->free & ~(1U << slot);
    const unsigned near = free & sift<At>(margin, latest - margin - work - farMargin);
    if (near == 0) return false;
    Level& level = parent[1];
    level.free = free;
    level.work = work;
    level.starts[1 - kNear] = farStarts;
    return pairUp<At>(level, margin, near, far, latest);
  }

  /// The slots whose jobs, if they went next, might leave no machine idle for longer than its `slack`. It
  /// takes all sixteen at once, in bytes. Rounding and clamping only understate the idle times, so it loses
  /// no candidate.
  template <Side At>
  [[gnu::always_inline]] unsigned sift(const Row& margin, const Row& slack) {
    const Row rise = margin.template following<At>() - margin + Row::filledWith((1 << coarseness_) - 1);
    (rise >> coarseness_).storeBytes(rises_.data());
    (slack >> coarseness_).storeBytes(slacks_.data());
    Bytes idle{};
    Bytes excess{};
#pragma GCC unroll 8
    for (int group = 0; group < Vectors * kLanes; group += kMachinesAtOnce) {
      const int first = At == Side::Front ? group : Vectors * kLanes - kMachinesAtOnce - group;
      if (first > (Vectors - 1) * kLanes && first >= machines_) continue;
#pragma GCC unroll 4
      for (int step = 0; step < kMachinesAtOnce; ++step) {
        const int i = At == Side::Front ? first + step : first + kMachinesAtOnce - 1 - step;
        excess |= lanes::clampedDifference(idle, lanes::splat<Bytes>(slacks_[i]));
        idle = lanes::clampedDifference(lanes::clampedSum(idle, columns_[i]), lanes::splat<Bytes>(rises_[i]));
      }
    }
    return lanes::bitsOfZeros(excess);
  }

  /// Finds each candidate's partners, and picks the side at which fewer have any. False if none has.
  template <Side At>
  [[gnu::always_inline]] bool pairUp(Level& level, const Row& margin, unsigned near, unsigned far,
                                     const Row& latest) {
    constexpr int kNear = static_cast<int>(At);
    const Row* farStarts = level.starts[1 - kNear];
    const Row room = latest - level.work;
    level.starts[kNear] = level.newStarts.data();
    level.partners[1 - kNear] = {};
    unsigned pairedNear = 0;
    unsigned pairedFar = 0;
    for (; near != 0; near &= near - 1) {
      const int slot = std::countr_zero(near);
      const unsigned bit = 1U << slot;
      const Row left = room - (level.newStarts[slot] = startsOf<At>(slot, margin));
      unsigned partners = 0;
      for (unsigned rest = far & ~bit; rest != 0; rest &= rest - 1) {
        const int other = std::countr_zero(rest);
        const auto fits = static_cast<unsigned>(farStarts[other].fitsIn(left));
        partners |= fits << other;
        level.partners[1 - kNear][other] |= fits << slot;
      }
      level.partners[kNear][slot] = partners;
      pairedNear |= partners != 0 ? bit : 0;
      pairedFar |= partners;
    }
    const bool staysNear = std::popcount(pairedNear) < std::popcount(pairedFar);
    level.side = staysNear ? At : opposite(At);
    level.waiting = staysNear ? pairedNear : pairedFar;
    return pairedFar != 0;
  }

  /// With two jobs left, the one that was taken settles the order.
  [[gnu::noinline]] Sequence orderAt(int depth) const {
    Sequence order(count_);
    int front = 0;
    int back = count_;
    for (int at = 0; at <= depth; ++at)
      order[levels_[at].side == Side::Front ? front++ : --back] = jobIn_[levels_[at].taken];
    order[front] = jobIn_[std::countr_zero(levels_[depth].free & ~(1U << levels_[depth].taken))];
    return order;
  }

  Context& context_;
  int machines_;
  std::vector<JobRows> allJobs_;
  int longestJob_ = 0;
  /// The bits that times lose to fit in a byte.
  int coarseness_ = 0;

  int count_ = 0;
  int depth_ = -1;
  std::array<int, kMostJobs> jobIn_{};
  std::array<JobRows, kMostJobs> jobs_{};
  /// For each machine, the slots' times.
  std::array<Bytes, Vectors * kLanes> columns_{};
  std::array<std::uint8_t, (Vectors + 1) * kLanes> rises_{};
  std::array<std::uint8_t, (Vectors + 1) * kLanes> slacks_{};
  std::array<Row, kMostJobs> rootStarts_{};
  std::array<Level, kMostJobs> levels_{};
};

}  // namespace

std::unique_ptr<Endgame> makeEndgame(const TimeTable<Endgame::T>& times, Context& context) {
  switch (blocksFor(times.machineCount())) {
    case 1:
      return std::make_unique<EndgameOf<1>>(times, context);
    case 2:
      return std::make_unique<EndgameOf<2>>(times, context);
    case 3:
      return std::make_unique<EndgameOf<3>>(times, context);
    case 4:
      return std::make_unique<EndgameOf<4>>(times, context);
    default:
      return nullptr;
  }
}

}  // namespace schedlab::flow_shop
