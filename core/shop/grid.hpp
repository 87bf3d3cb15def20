#pragma once

#include <cmath>

namespace schedlab::shop {

/// Decimal data keep their sums on a grid, so rounding can be taken out again: 0.1 + 0.2 is 0.3.
struct Grid {
  /// Points to a unit: a power of ten, or 0 if there is no grid.
  double ticksPerUnit = 0;

  bool exists() const { return ticksPerUnit > 0; }

  /// For a value that would be on the grid but for rounding.
  double snap(double value) const {
    return ticksPerUnit > 1 ? std::rint(value * ticksPerUnit) / ticksPerUnit : value;
  }

  /// A value on the grid as a whole number, or as it is if there is no grid. Equal quotients of whole numbers
  /// round alike, while 0.3 / 3 is less than 0.1 / 1.
  double inTicks(double value) const { return ticksPerUnit > 1 ? std::rint(value * ticksPerUnit) : value; }

  /// For a lower bound on a value on the grid. Rounding does not lift it a whole tick.
  double roundUp(double bound) const {
    if (!exists() || !std::isfinite(bound)) return bound;
    const double ticks = bound * ticksPerUnit;
    const double nearest = std::rint(ticks);
    const bool onPoint = std::abs(ticks - nearest) <= 1e-3 + 1e-11 * std::abs(ticks);
    return (onPoint ? nearest : std::ceil(ticks)) / ticksPerUnit;
  }
};

}  // namespace schedlab::shop
