#pragma once

#include <cmath>
#include <vector>

#include "common/context.hpp"
#include "common/instance_data.hpp"
#include "models/batch_tardiness/unit_clock.hpp"

namespace schedlab::batch_tardiness {

struct Batch {
  int size = 0;
  double due = 0;
  double weight = 0;

  double weightPerUnit() const { return weight / size; }

  double costAt(double completion) const {
    // Exactly max(lateness, 0), without the branch that WebAssembly would make of that.
    const double lateness = completion - due;
    return weight * ((lateness + std::abs(lateness)) / 2);
  }
};

/// 1 | batches, P·r^a | Σ wT: one machine makes batches of identical units, and learns with each unit.
struct Instance {
  std::vector<Batch> batches;
  int totalUnits = 0;
  UnitClock clock;

  int size() const { return countOf(batches); }

  /// The batch's weighted tardiness if `units` are done when it ends.
  double cost(int batch, int units) const { return batches[batch].costAt(clock(units)); }

  /// The work of one `cost`.
  Work costWork() const { return clock.isLinear() || clock.isTabulated(totalUnits) ? 3 : 40; }

  std::vector<int> sizes() const;

  /// `key(batch)` for each batch.
  template <class Key>
  std::vector<double> keys(Key key) const {
    return keysOf(size(), [&](int batch) { return key(batches[batch]); });
  }
};

Field unitTimeField();
Field batchSizeField();

/// Throws if there are too many units in all.
int totalUnitsOf(const std::vector<double>& sizes, const std::string& path);

Instance read(const InstanceData& data);

/// A copy whose clock is quick to read, as far as that pays for so many `readings`.
Instance tabulated(Instance instance, Context& context, double readings = kInfinity);

}  // namespace schedlab::batch_tardiness
