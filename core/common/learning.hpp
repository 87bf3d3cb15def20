#pragma once

#include <algorithm>
#include <cmath>

namespace schedlab {

/// Biskup's curve r^a: the share of its normal time that work takes in position r, counted from 1.
inline double powerCurve(double position, double index) {
  return std::pow(position, index);
}

/// max(r^a, b): learning stops at the level b.
inline double truncatedCurve(double position, double index, double truncation) {
  return std::max(powerCurve(position, index), truncation);
}

/// DeJong's curve M + (1 - M) r^a: the share M of the work cannot be learnt away.
inline double deJongCurve(double position, double index, double incompressibility) {
  return incompressibility + (1 - incompressibility) * powerCurve(position, index);
}

}  // namespace schedlab
