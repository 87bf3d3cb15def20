#pragma once

#include <cmath>
#include <limits>

namespace schedlab {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// Objectives this close count as equal, since the order of a sum alone can part them.
inline double toleranceAt(double objective) {
  return std::isfinite(objective) ? 1e-13 * std::abs(objective) : 0;
}

/// What a value must be below to beat `objective` by more than rounding.
inline double cutoffFor(double objective) {
  return objective - toleranceAt(objective);
}

}  // namespace schedlab
