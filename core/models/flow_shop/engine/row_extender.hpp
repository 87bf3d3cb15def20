#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "models/flow_shop/engine/time_table.hpp"

namespace schedlab::flow_shop {

/// Works out rows of a head or tail table: when each machine comes free after one more job.
template <class T>
class RowExtender {
 public:
  explicit RowExtender(const TimeTable<T>& times) : times_(times) {}

  /// The distance from one row to the next.
  int stride() const { return times_.machineCount(); }

  /// Fills the `count` rows after `from` with the jobs `jobAt(0)` and onward. It takes two rows at a
  /// time, since each row is one long chain of dependent steps.
  template <class JobAt>
  void extend(T* from, Side side, int count, JobAt jobAt) const {
    const int machines = times_.machineCount();
    for (int index = 0; index + 2 <= count; index += 2, from += 2 * machines) {
      const T* first = times_.of(jobAt(index), side);
      const T* second = times_.of(jobAt(index + 1), side);
      T* firstRow = from + machines;
      T* secondRow = firstRow + machines;
      T firstEnd = 0;
      T secondEnd = 0;
      for (int i = 0; i < machines; ++i) {
        firstRow[i] = firstEnd = std::max(firstEnd, from[i]) + first[i];
        secondRow[i] = secondEnd = std::max(secondEnd, firstEnd) + second[i];
      }
    }
    if (count % 2 == 0) return;
    const T* last = times_.of(jobAt(count - 1), side);
    T end = 0;
    for (int i = 0; i < machines; ++i) from[machines + i] = end = std::max(end, from[i]) + last[i];
  }

 private:
  const TimeTable<T>& times_;
};

/// In 16 bits it takes eight machines at a time. A job that waited at machine k and never again would
/// leave the line at from[k] plus its work from k onward, so a running maximum replaces the chain.
template <>
class RowExtender<std::uint16_t> {
 public:
  using T = std::uint16_t;

  explicit RowExtender(const TimeTable<T>& times)
      : jobs_(times.jobCount()),
        stride_(blocksFor(times.machineCount()) * kLanes),
        onward_(2 * jobs_ * (stride_ + 1)) {
    for (const Side side : {Side::Front, Side::Back}) {
      for (int job = 0; job < jobs_; ++job) {
        T* onward = &onward_[offsetOf(job, side)];
        for (int i = times.machineCount() - 1; i >= 0; --i)
          onward[i] = onward[i + 1] + times.of(job, side)[i];
      }
    }
  }

  int stride() const { return stride_; }

  template <class JobAt>
  void extend(T* from, Side side, int count, JobAt jobAt) const {
    using V = Lanes<T>;
    const int stride = stride_;
    for (int index = 0; index < count; ++index, from += stride) {
      const T* onward = &onward_[offsetOf(jobAt(index), side)];
      V leaving{};
      for (int i = 0; i < stride; i += kLanes) {
        const V sums = lanes::load<V>(from + i) + lanes::load<V>(onward + i);
        leaving = lanes::max(lanes::runningMax(sums), lanes::splatLast(leaving));
        lanes::store(from + stride + i, leaving - lanes::load<V>(onward + i + 1));
      }
    }
  }

 private:
  int offsetOf(int job, Side side) const { return (side == Side::Front ? job : jobs_ + job) * (stride_ + 1); }

  int jobs_;
  int stride_;
  /// Each job's work from each machine to the end of the line, and then zeros.
  std::vector<T> onward_;
};

}  // namespace schedlab::flow_shop
