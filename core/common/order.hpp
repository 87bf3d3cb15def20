#pragma once

#include <vector>

#include "common/sequence.hpp"

namespace schedlab {

/// An operation's place in a plan, as callers write it.
struct PlanEntry {
  int item = 0;
  int step = 0;
  int machine = 0;
};

/// A solution as callers see it. Between solvers, a plan travels as a `Sequence` in its model's own code.
struct Order {
  /// With a plan, the jobs by their first start.
  Sequence items{};
  /// Empty in a model whose schedules are sequences.
  std::vector<PlanEntry> plan{};
};

}  // namespace schedlab
