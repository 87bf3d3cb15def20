#pragma once

#include <cstdint>
#include <vector>

#include "common/context.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// How a beam search compares prefixes of one length. All pay for the time that each machine has lost.
///
/// For a sum of completions, that counts once for each unit of weight left. A prefix also pays its own cost,
/// and for each job that it has taken out of Smith's order, as if the line were one machine.
/// For the makespan, a job has a price that a prefix earns, or else all the awkward jobs would be left over.
class LineGuide {
 public:
  /// The logarithms of its weights: these, and then one for each machine.
  enum Knob { kIdle, kIdleLate, kTilt, kTiltLate, kLastMachine, kOrder, kOrderLate, kSlant, kMachineKnobs };
  using Knobs = std::vector<double>;

  explicit LineGuide(const Shop& shop);

  void set(const Knobs& knobs);
  /// Jobs that came late in this order get dearer.
  void learn(const Sequence& ranks, double rate);

  /// Jobs are ranked in Smith's order. All else here goes by rank, padded to whole blocks of eight.
  int jobAt(int rank) const { return order_[rank]; }
  const float* weights() const { return weights_.data(); }
  float totalWeight() const { return totalWeight_; }
  float lengthOf(int rank) const { return lengths_[rank]; }

  /// Sets the weights for the children of prefixes of this length.
  Work enterLevel(int depth);
  /// A child's lost time is its job's offset, plus its starts by `onStarts`, less the work before it by
  /// `onIdle`.
  const float* onIdle() const { return onIdle_.data(); }
  const float* onStarts() const { return onStarts_.data(); }
  const float* idleOffsets() const { return idleOffsets_.data(); }
  /// What else each job that is left pays for going next, besides its weighted completion.
  void charge(const std::uint8_t* left, float lengthDone, float* charges) const;

 private:
  const Shop& shop_;
  bool sums_;
  Sequence order_;
  /// Machine by machine.
  std::vector<float> times_;
  std::vector<float> weights_;
  float totalWeight_ = 0;
  std::vector<float> lengths_;
  std::vector<float> prices_;
  double meanTime_ = 0;
  Knobs knobs_;
  std::vector<float> onIdle_;
  std::vector<float> onStarts_;
  std::vector<float> idleOffsets_;
  float onOrder_ = 0;
};

}  // namespace schedlab::shop
