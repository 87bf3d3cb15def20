#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "common/lanes.hpp"
#include "common/step.hpp"
#include "models/flow_shop/instance.hpp"

namespace schedlab::flow_shop {

/// The kernels handle eight jobs at once whatever the type, so all three types search alike.
constexpr int kLanes = 8;

template <class T>
using Lanes = lanes::Vector<T, kLanes>;

/// Above every value that a kernel can compute in this type.
template <class T>
constexpr T kNever = std::numeric_limits<T>::max();

template <class T>
constexpr Lanes<T> kLaneNumbers = {0, 1, 2, 3, 4, 5, 6, 7};

constexpr int blocksFor(int count) {
  return (count + kLanes - 1) / kLanes;
}

constexpr Side opposite(Side side) {
  return side == Side::Front ? Side::Back : Side::Front;
}

enum class LaneType { Bits16, Bits32, Real };

/// The narrowest type in which no head, tail or bound of this instance can overflow.
LaneType laneTypeFor(const Instance& shop);

/// Calls `use` with a value of that type.
template <class Use>
auto withLaneType(const Instance& shop, Use use) {
  const LaneType type = laneTypeFor(shop);
  if (type == LaneType::Bits16) return use(std::uint16_t{});
  if (type == LaneType::Bits32) return use(std::int32_t{});
  return use(double{});
}

/// The times in a kernel's type. A flow shop run backwards is a flow shop with its machines in the
/// opposite order, so one piece of code serves both ends of a sequence.
template <class T>
class TimeTable {
 public:
  explicit TimeTable(const Instance& shop)
      : jobCount_(shop.jobCount()),
        machineCount_(shop.machineCount()),
        times_(2 * jobCount_ * machineCount_ + kLanes) {
    for (int job = 0; job < jobCount_; ++job) {
      const auto row = shop.times(job);
      for (int machine = 0; machine < machineCount_; ++machine) {
        times_[job * machineCount_ + machine] = static_cast<T>(row[machine]);
        times_[(jobCount_ + job + 1) * machineCount_ - 1 - machine] = static_cast<T>(row[machine]);
      }
    }
  }

  int jobCount() const { return jobCount_; }
  int machineCount() const { return machineCount_; }

  /// The job's times, in the order in which the machines are met from that side.
  const T* of(int job, Side side = Side::Front) const {
    return &times_[(side == Side::Front ? job : jobCount_ + job) * machineCount_];
  }

 private:
  int jobCount_;
  int machineCount_;
  std::vector<T> times_;
};

}  // namespace schedlab::flow_shop
