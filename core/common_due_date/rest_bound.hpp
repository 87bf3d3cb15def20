#pragma once

#include <cstdint>
#include <vector>

#include "common_due_date/slopes.hpp"

namespace schedlab::common_due_date {

/// What the set of jobs that are left says about a prefix, for the label DP.
class RestBound {
 public:
  explicit RestBound(const Instance& shop);

  Work enter(const Sequence& rest);
  double of(const Prefix& prefix) const;
  static double ofChild(const Prefix& /*parent*/, int /*job*/, const Prefix& /*child*/) { return -kInfinity; }
  double excess(const Prefix& first, const Prefix& second) const;
  bool allows(const Prefix& prefix, int job) const;

 private:
  const Instance& shop_;
  Evaluator evaluator_;
  Sequence byTime_, byPenalty_, byAward_, byLow_, byHigh_;
  std::vector<char> left_, blockedLate_, blocked_;
  std::vector<double> spans_, penalties_, awards_, lows_, highs_;
  SlopeRange late_, any_;
  double factor_ = 0;
  std::vector<std::pair<double, double>> front_;
};

}  // namespace schedlab::common_due_date
