#pragma once

#include <vector>

#include "models/flow_shop/engine/heads_and_tails.hpp"

namespace schedlab::flow_shop {

/// Prices every move of eight neighbouring jobs at once, one job in each lane.
///
/// Moving a job later changes only the heads, and moving it earlier only the tails. So each lane
/// carries its own running row, and meets the sequence's shared table from the other side.
template <class T>
class MoveScanner {
 public:
  using V = Lanes<T>;

  explicit MoveScanner(const TimeTable<T>& times)
      : times_(times), machines_(times.machineCount()), cells_(machines_), makespans_(times.jobCount()) {}

  /// Returns each lane's least makespan for the jobs from position `first` on. Staying put does not
  /// count as a move, and lanes past the end have none.
  V scan(HeadsAndTails<T>& sequence, int first) {
    const int count = std::min(kLanes, sequence.size() - first);
    const V unused =
        kLaneNumbers<T> < lanes::splat<V>(static_cast<T>(count)) ? V{} : lanes::splat<V>(kNever<T>);
    std::fill_n(makespans_.begin(), sequence.size(), lanes::splat<V>(kNever<T>));
    const V later = sweep(sequence, Side::Front, first, count);
    const V earlier = sweep(sequence, Side::Back, first, count);
    return lanes::max(lanes::min(later, earlier), unused);
  }

  /// After `scan`: the makespan if that lane's job is moved so that it stands at the position.
  T makespanOf(int lane, int position) const { return makespans_[position][lane]; }

 private:
  struct Cell {
    /// When the machine comes free without the lane's job.
    V free;
    /// The lane's job's own time.
    V own;
  };

  /// Moves the jobs away from `side`, past one job after another.
  [[gnu::noinline]] V sweep(HeadsAndTails<T>& sequence, Side side, int first, int count) {
    const int size = sequence.size();
    const int machines = machines_;
    const bool forward = side == Side::Front;
    const int start = forward ? first : size - first - count;
    const T* shared = sequence.row(side, start);
    for (int i = 0; i < machines; ++i) cells_[i].free = lanes::splat<V>(shared[i]);
    for (int lane = 0; lane < count; ++lane) {
      const T* own = times_.of(sequence.sequence()[first + lane], side);
      for (int i = 0; i < machines; ++i) reinterpret_cast<T*>(&cells_[i].own)[lane] = own[i];
    }

    const V never = lanes::splat<V>(kNever<T>);
    const V turn = forward ? kLaneNumbers<T> : lanes::splat<V>(static_cast<T>(count - 1)) - kLaneNumbers<T>;
    const T* rest = sequence.row(opposite(side), size - start - 1) + machines - 1;
    V least = never;
    for (int index = start; index < size; ++index, rest -= sequence.stride()) {
      const T* passed = times_.of(sequence.jobAt(index, side), side);
      V& makespans = makespans_[forward ? index : size - 1 - index];
      if (index >= start + count) {
        makespans = pass(rest, [&](int i) { return lanes::splat<V>(passed[i]); });
      } else {
        // In its own lane a job counts as taking no time, which is the same as leaving it out.
        const V step = lanes::splat<V>(static_cast<T>(index - start));
        const V priced = pass(rest, [&](int i) { return turn == step ? V{} : lanes::splat<V>(passed[i]); });
        makespans = turn < step ? priced : makespans;
      }
      least = lanes::min(least, makespans);
    }
    return least;
  }

  /// Appends a job to the running rows, and prices each lane's own job right after it.
  template <class TimeOn>
  [[gnu::always_inline]] V pass(const T* rest, TimeOn timeOn) {
    V passedEnd{};
    V ownEnd{};
    V makespan{};
    Cell* cell = cells_.data();
#pragma GCC unroll 4
    for (int i = 0, machines = machines_; i < machines; ++i) {
      passedEnd = lanes::max(passedEnd, cell[i].free) + timeOn(i);
      cell[i].free = passedEnd;
      ownEnd = lanes::max(ownEnd, passedEnd) + cell[i].own;
      makespan = lanes::max(makespan, ownEnd + lanes::splat<V>(rest[-i]));
    }
    return makespan;
  }

  const TimeTable<T>& times_;
  int machines_;
  std::vector<Cell> cells_;
  std::vector<V> makespans_;
};

}  // namespace schedlab::flow_shop
