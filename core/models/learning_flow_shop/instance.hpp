#pragma once

#include <span>
#include <vector>

#include "common/instance_data.hpp"

namespace schedlab::learning_flow_shop {

/// The parameter b.
Field truncationField();

/// Fm | prmu, p max(r^a, b) | Σ wC: a flow shop in which later positions take less time.
class Instance {
 public:
  explicit Instance(const InstanceData& data);

  int jobCount() const { return static_cast<int>(weights_.size()); }
  int machineCount() const { return machineCount_; }

  /// Normal times: what the job takes in the first position.
  std::span<const double> times(int job) const {
    return {&times_[static_cast<std::size_t>(job) * machineCount_], static_cast<std::size_t>(machineCount_)};
  }
  double totalTime(int job) const;
  double weight(int job) const { return weights_[job]; }
  double totalWeight() const;

  /// The share of its normal time that a job takes in this position, counted from 0. It never rises.
  double factor(int position) const { return factors_[position]; }
  double lastFactor() const { return factors_.back(); }
  /// The first position that has the last factor.
  int flatFrom() const { return flatFrom_; }

 private:
  int machineCount_;
  std::vector<double> times_;
  std::vector<double> weights_;
  std::vector<double> factors_;
  int flatFrom_ = 0;
};

inline Instance read(const InstanceData& data) {
  return Instance(data);
}

}  // namespace schedlab::learning_flow_shop
