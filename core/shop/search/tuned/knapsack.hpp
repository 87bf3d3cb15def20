#pragma once

#include <cstdint>
#include <vector>

#include "common/lanes.hpp"

namespace schedlab::shop {

/// The 0-1 knapsack by dynamic programming, with a row for each item. All values together must fit 31 bits.
class Knapsack {
 public:
  void start(int capacity, int itemCount) {
    capacity_ = capacity;
    stride_ = capacity + 8;
    sizes_.clear();
    rows_.resize(std::max(rows_.size(), static_cast<std::size_t>(itemCount + 1) * stride_));
    std::fill_n(rows_.begin(), stride_, 0);
  }

  /// `size` is at most the capacity.
  void add(int size, std::int32_t value) {
    using Four = lanes::Vector<std::int32_t>;
    const std::int32_t* without = &rows_[sizes_.size() * stride_];
    std::int32_t* with = &rows_[(sizes_.size() + 1) * stride_];
    for (int room = 0; room < size; room += 4) lanes::store(with + room, lanes::load<Four>(without + room));
    for (int room = size, end = capacity_; room <= end; room += 4)
      lanes::store(with + room, lanes::max<Four>(lanes::load<Four>(without + room),
                                                 lanes::load<Four>(without + room - size) + value));
    sizes_.push_back(size);
  }

  /// The most that fits, with this much of the capacity set aside.
  std::int32_t best(int reserved = 0) const { return rows_[sizes_.size() * stride_ + capacity_ - reserved]; }
  int sizeOf(int item) const { return sizes_[item]; }

  /// Calls `visit(item)` for the items of a best choice.
  template <class Visit>
  void forEachChosen(Visit visit) const {
    int room = capacity_;
    for (auto item = static_cast<int>(sizes_.size()) - 1; item >= 0; --item) {
      if (rows_[(item + 1) * stride_ + room] == rows_[item * stride_ + room]) continue;
      visit(item);
      room -= sizes_[item];
    }
  }

 private:
  int capacity_ = 0;
  int stride_ = 0;
  std::vector<int> sizes_;
  std::vector<std::int32_t> rows_;
};

}  // namespace schedlab::shop
