#pragma once

#include <array>
#include <bit>
#include <vector>

#include "models/flow_shop/engine/partial_order.hpp"

namespace schedlab::flow_shop {

/// Bounds a node's children at both ends, eight at a time, and picks the end to branch on.
///
/// A child's bound is the largest, over the machines, of its job's start, plus the free jobs' work,
/// plus the margin at the other end.
template <class T>
class Brancher {
 public:
  using V = Lanes<T>;

  /// The jobs on offer, eight to a block.
  struct Jobs {
    /// Block b's times on machine i are at `b * machines + i`.
    const V* times;
    /// For each block, 0 in the lanes of free jobs and `kNever` in the others.
    const V* taken;
    int blocks;
  };

  Brancher(int jobs, int machines) : machines_(machines), beyond_(PartialOrder<T>::strideFor(machines)) {
    for (auto& bounds : bounds_) bounds.resize(blocksFor(jobs));
  }

  /// The side with fewer children below `upper`, or else with less room below it (Gmys and others,
  /// 2020). `first` is tried first, and if it has no children the other is not tried at all.
  [[gnu::always_inline]] Side branch(const PartialOrder<T>& node, const Jobs& jobs, T upper, Side first) {
    const V limit = lanes::splat<V>(upper);
    std::array<int, 2> children{};
    for (const Side side : {first, opposite(first)}) {
      const int count = side == Side::Front ? boundAll<Side::Front>(node, jobs, limit)
                                            : boundAll<Side::Back>(node, jobs, limit);
      if (count == 0) return side;
      children[static_cast<int>(side)] = count;
    }
    if (children[0] != children[1]) return children[0] < children[1] ? Side::Front : Side::Back;
    return room(Side::Front, jobs.blocks, limit) <= room(Side::Back, jobs.blocks, limit) ? Side::Front
                                                                                         : Side::Back;
  }

  V bounds(Side side, int block) const { return bounds_[static_cast<int>(side)][block]; }

 private:
  /// Returns how many children are below the limit.
  template <Side At>
  [[gnu::noinline]] int boundAll(const PartialOrder<T>& node, const Jobs& jobs, V limit) {
    for (int i = 0; i < machines_; i += kLanes) {
      lanes::store(&beyond_[i],
                   lanes::load<V>(node.work() + i) + lanes::load<V>(node.margin(opposite(At)) + i));
    }
    int count = 0;
    int block = 0;
    for (; block + 2 <= jobs.blocks; block += 2) count += boundBlocks<At, 2>(node, jobs, block, limit);
    if (block < jobs.blocks) count += boundBlocks<At, 1>(node, jobs, block, limit);
    return count;
  }

  /// Two blocks side by side share their loads, and hide each other's latency.
  template <Side At, int Blocks>
  [[gnu::always_inline]] int boundBlocks(const PartialOrder<T>& node, const Jobs& jobs, int first, V limit) {
    constexpr int kStep = At == Side::Front ? 1 : -1;
    const int machines = machines_;
    const int entry = At == Side::Front ? 0 : machines - 1;
    const T* margin = node.margin(At) + entry;
    const T* beyond = beyond_.data() + entry;
    const V* times = jobs.times + first * machines + entry;
    std::array<V, Blocks> end{};
    std::array<V, Blocks> bound;
    for (int block = 0; block < Blocks; ++block) bound[block] = jobs.taken[first + block];
#pragma GCC unroll 1
    for (int i = 0; i != kStep * machines; i += kStep) {
      const V free = lanes::splat<V>(margin[i]);
      const V rest = lanes::splat<V>(beyond[i]);
      for (int block = 0; block < Blocks; ++block) {
        const V start = lanes::max(end[block], free);
        bound[block] = lanes::max(bound[block], start + rest);
        end[block] = start + times[block * machines + i];
      }
    }
    int count = 0;
    for (int block = 0; block < Blocks; ++block) {
      bounds_[static_cast<int>(At)][first + block] = bound[block];
      count += std::popcount(lanes::bitsOf(bound[block] < limit));
    }
    return count;
  }

  double room(Side side, int blocks, V limit) const {
    double sum = 0;
    for (int block = 0; block < blocks; ++block) {
      const V slack = limit - lanes::min(bounds(side, block), limit);
      for (int lane = 0; lane < kLanes; ++lane) sum += slack[lane];
    }
    return sum;
  }

  int machines_;
  std::array<std::vector<V>, 2> bounds_;
  /// What must still follow a job's start on each machine.
  std::vector<T> beyond_;
};

}  // namespace schedlab::flow_shop
