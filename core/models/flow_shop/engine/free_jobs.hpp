#pragma once

#include <utility>
#include <vector>

#include "models/flow_shop/engine/brancher.hpp"

namespace schedlab::flow_shop {

/// The jobs that are not yet fixed, packed into as few vectors as they need.
template <class T>
class FreeJobs {
 public:
  using V = Lanes<T>;

  explicit FreeJobs(const TimeTable<T>& times)
      : times_(times),
        machines_(times.machineCount()),
        columns_(blocksFor(times.jobCount()) * machines_),
        taken_(blocksFor(times.jobCount())) {}

  void reset() {
    jobs_ = inputOrder(times_.jobCount());
    count_ = times_.jobCount();
    for (int slot = 0; slot < count_; ++slot) fill(slot);
    for (int block = 0; block < blocksFor(count_); ++block) mark(block);
  }

  int count() const { return count_; }
  int jobIn(int slot) const { return jobs_[slot]; }
  typename Brancher<T>::Jobs view() const { return {columns_.data(), taken_.data(), blocksFor(count_)}; }

  /// The last job takes the slot.
  void take(int slot) {
    std::swap(jobs_[slot], jobs_[--count_]);
    if (slot != count_) fill(slot);
    mark(count_ / kLanes);
  }

  /// Undoes the latest `take`.
  void putBack(int slot) {
    std::swap(jobs_[slot], jobs_[count_++]);
    if (slot != count_ - 1) fill(slot);
    mark((count_ - 1) / kLanes);
  }

 private:
  /// Writes whole vectors, because loading one just after storing a single lane stalls the processor.
  [[gnu::always_inline]] void fill(int slot) {
    const auto isSlot = kLaneNumbers<T> == lanes::splat<V>(static_cast<T>(slot % kLanes));
    const T* times = times_.of(jobs_[slot]);
    V* column = &columns_[slot / kLanes * machines_];
#pragma GCC unroll 5
    for (int i = 0, machines = machines_; i < machines; ++i)
      column[i] = isSlot ? lanes::splat<V>(times[i]) : column[i];
  }

  void mark(int block) {
    const V free = lanes::splat<V>(static_cast<T>(count_ - block * kLanes));
    taken_[block] = kLaneNumbers<T> < free ? V{} : lanes::splat<V>(kNever<T>);
  }

  const TimeTable<T>& times_;
  int machines_;
  int count_ = 0;
  Sequence jobs_;
  std::vector<V> columns_;
  std::vector<V> taken_;
};

}  // namespace schedlab::flow_shop
