#include "models/batch_tardiness/unit_clock.hpp"

#include <algorithm>
#include <cmath>

#include "common/learning.hpp"

namespace schedlab::batch_tardiness {
namespace {

/// From here on, the first term that the formula leaves out is below 1e-17 of the sum.
constexpr int kSummedUnits = 256;

}  // namespace

UnitClock::UnitClock(double unitTime, double learningIndex, int units)
    : unitTime_(unitTime), index_(learningIndex) {
  double sum = 0;
  double lost = 0;
  for (int unit = 1; unit <= std::min(units, kSummedUnits); ++unit) {
    headPower_ = powerCurve(unit, index_);
    const double next = sum + headPower_;
    lost += (sum - next) + headPower_;
    sum = next;
    headSum_ = sum + lost;
    table_.push_back(unitTime_ * headSum_);
  }
}

double UnitClock::timeOfUnit(int unit) const {
  return unitTime_ * powerCurve(unit, index_);
}

void UnitClock::tabulate(int units) {
  while (!isTabulated(units)) table_.push_back(computed(countOf(table_)));
}

[[gnu::noinline]] double UnitClock::computed(int units) const {
  if (isLinear()) return unitTime_ * units;
  const double stretch = static_cast<double>(units) / kSummedUnits;
  const double exponent = index_ + 1;
  // stretch^exponent - 1, in a form that stays accurate as a nears -1.
  const double growth = std::expm1(exponent * std::log(stretch));
  const double integral = kSummedUnits * headPower_ * (exponent == 0 ? std::log(stretch) : growth / exponent);
  const double power = headPower_ * (growth + 1) / stretch;
  return unitTime_ *
         (headSum_ + (integral + (endCorrection(units, power) - endCorrection(kSummedUnits, headPower_))));
}

/// f/2 + f'/12 - f'''/720 for f = unit^a, which is `power`.
double UnitClock::endCorrection(double unit, double power) const {
  const double bend = (index_ - 1) * (index_ - 2) / (60 * unit * unit);
  return power * (0.5 + index_ / (12 * unit) * (1 - bend));
}

}  // namespace schedlab::batch_tardiness
