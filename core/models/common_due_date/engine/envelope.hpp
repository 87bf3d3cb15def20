#pragma once

#include <vector>

#include "models/common_due_date/evaluator.hpp"

namespace schedlab::common_due_date {

/// Limits that hold for all sequences still in question. The prefixes end with each position in turn,
/// and bound the normal time done, the work and the clock.
struct Envelope {
  std::vector<Prefix> least;
  std::vector<Prefix> most;
  /// By job.
  std::vector<int> lastPositions;
};

/// For all sequences: shortest first gives every position the least of each, and longest first the most.
Envelope widestEnvelope(const Instance& shop);

/// At least the sum of the sizes of the terms in any sequence's cost, to set rounding margins by. It
/// grows with θ1, which magnifies the rounding of the time done.
double magnitudeOf(const Instance& shop);

}  // namespace schedlab::common_due_date
