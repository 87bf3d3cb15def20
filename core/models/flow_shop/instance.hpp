#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "common/instance_data.hpp"

namespace schedlab::flow_shop {

/// Fm | prmu | Cmax: every job passes the machines in one common order.
///
/// Times are held in ticks. A tick is the power of ten that makes them all whole numbers, so decimal
/// times add up and tie exactly, and can use the integer kernels. If there is none, a tick is 1.
class Instance {
 public:
  explicit Instance(const std::vector<std::vector<double>>& times);

  int jobCount() const { return jobCount_; }
  int machineCount() const { return machineCount_; }

  std::span<const double> times(int job) const {
    return {&ticks_[static_cast<std::size_t>(job) * machineCount_], static_cast<std::size_t>(machineCount_)};
  }
  double totalTime(int job) const;

  bool hasWholeTicks() const { return wholeTicks_; }

  /// Ticks, in the units of the input.
  double inUnits(double ticks) const { return ticks / ticksPerUnit_; }

  /// A value of the objective, in ticks.
  double inTicks(double units) const { return wholeTicks_ ? std::rint(units * ticksPerUnit_) : units; }

 private:
  int jobCount_;
  int machineCount_;
  std::vector<double> ticks_;
  double ticksPerUnit_ = 1;
  bool wholeTicks_ = false;
};

inline Instance read(const InstanceData& data) {
  return Instance(data.times);
}

}  // namespace schedlab::flow_shop
