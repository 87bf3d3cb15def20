#pragma once

#include <algorithm>
#include <vector>

#include "models/flow_shop/engine/machine_bound.hpp"
#include "models/flow_shop/engine/time_table.hpp"

namespace schedlab::flow_shop {

/// A node of the two-ended search: some jobs are fixed at the front and some at the back. It is a
/// view of three rows with an entry for each machine, padded to whole vectors.
template <class T>
class PartialOrder {
 public:
  static int strideFor(int machines) { return blocksFor(machines) * kLanes; }
  static int sizeFor(int machines) { return 3 * strideFor(machines); }

  PartialOrder(T* rows, int machines) : rows_(rows), machines_(machines), stride_(strideFor(machines)) {}

  /// The least time that passes on each machine between that end and the free jobs.
  T* margin(Side side) const { return side == Side::Front ? rows_ : rows_ + stride_; }

  /// The free jobs' work on each machine.
  T* work() const { return rows_ + 2 * stride_; }

  void makeRoot(const MachineLoads& loads) const {
    for (int i = 0; i < machines_; ++i) {
      margin(Side::Front)[i] = static_cast<T>(loads.leastBefore[i]);
      margin(Side::Back)[i] = static_cast<T>(loads.leastAfter[i]);
      work()[i] = static_cast<T>(loads.work[i]);
    }
  }

  /// Becomes the parent with one more job, whose times are given, fixed at that side.
  [[gnu::always_inline]] void makeChild(const PartialOrder& parent, const T* times, Side side) const {
    using V = Lanes<T>;
    const int machines = machines_;
    for (int i = 0; i < stride_; i += kLanes) {
      lanes::store(margin(opposite(side)) + i, lanes::load<V>(parent.margin(opposite(side)) + i));
      lanes::store(work() + i, lanes::load<V>(parent.work() + i) - lanes::load<V>(times + i));
    }
    const T* from = parent.margin(side);
    T* to = margin(side);
    decltype(T{} + T{}) end = 0;
    const auto occupy = [&](int i) {
      end = std::max<decltype(end)>(end, from[i]) + times[i];
      to[i] = static_cast<T>(end);
    };
    if (side == Side::Front) {
      for (int i = 0; i < machines; ++i) occupy(i);
    } else {
      for (int i = machines - 1; i >= 0; --i) occupy(i);
    }
  }

 private:
  T* rows_;
  int machines_;
  int stride_;
};

}  // namespace schedlab::flow_shop
