#pragma once

#include <algorithm>
#include <vector>

#include "models/common_due_date/evaluator.hpp"

namespace schedlab::common_due_date {

/// How fast the cost of the jobs after a prefix grows with its clock, and with the setup that its work
/// causes: the r-th of those jobs waits for r such setups.
struct Slopes {
  /// Puts a job with this slope before the others.
  void prepend(double slope) { setup += clock += slope; }

  /// How much dearer the first prefix ends than the second, if no job crosses the due date.
  double change(const Prefix& first, const Prefix& second, double setupRate) const {
    return first.cost - second.cost + clock * (first.clock - second.clock) +
           setup * setupRate * (first.work - second.work);
  }

  double clock = 0;
  double setup = 0;
};

/// The least and the greatest slopes, over all orders of some jobs.
struct SlopeRange {
  /// Adds a weight to each end. The least must come in ascending order, and the greatest descending.
  void add(double low, double high) {
    least.prepend(low);
    greatest.prepend(high);
  }

  /// At most how much dearer the first prefix ends than the second.
  double excess(const Prefix& first, const Prefix& second, double setupRate) const {
    const double clock = first.clock - second.clock;
    const double setup = setupRate * (first.work - second.work);
    return first.cost - second.cost + clock * (clock > 0 ? greatest.clock : least.clock) +
           setup * (setup > 0 ? greatest.setup : least.setup);
  }

  Slopes least;
  Slopes greatest;
};

/// The evaluator with a way to compare prefixes, from the lightest and heaviest weights that can be left.
class ComparingEvaluator : public Evaluator {
 public:
  explicit ComparingEvaluator(const Instance& shop);

  double excess(const Prefix& first, const Prefix& second, int count) const {
    const bool late = std::min(first.clock, second.clock) >= shop_.due;
    return (late ? late_ : any_)[size() - count].excess(first, second, shop_.setupRate);
  }

 private:
  /// By the number of jobs left, when they are sure to be late and when they are not.
  std::vector<SlopeRange> late_;
  std::vector<SlopeRange> any_;
};

}  // namespace schedlab::common_due_date
