#pragma once

#include <vector>

#include "common/sequence.hpp"

namespace schedlab::batch_tardiness {

/// F(S) = P (1^a + 2^a + ... + S^a): the time at which S units are done, whatever their order.
///
/// The first units are summed, and the rest follow from the Euler–Maclaurin formula, so any reading
/// takes constant time and is right to about 15 digits.
class UnitClock {
 public:
  UnitClock(double unitTime, double learningIndex, int units);

  double operator()(int units) const { return units < countOf(table_) ? table_[units] : computed(units); }

  /// The time that the given unit takes, counted from 1.
  double timeOfUnit(int unit) const;

  double unitTime() const { return unitTime_; }
  double learningIndex() const { return index_; }
  bool isLinear() const { return index_ == 0; }

  /// Stores the readings up to `units`, which makes them quicker and leaves them the same.
  void tabulate(int units);
  bool isTabulated(int units) const { return units < countOf(table_); }

 private:
  double computed(int units) const;
  double endCorrection(double unit, double power) const;

  double unitTime_;
  double index_;
  /// The sum over the first units, and the last term of it.
  double headSum_ = 0;
  double headPower_ = 0;
  std::vector<double> table_{0};
};

}  // namespace schedlab::batch_tardiness
