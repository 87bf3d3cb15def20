#pragma once

#include <array>
#include <vector>

#include "models/common_due_date/engine/envelope.hpp"
#include "search/steps.hpp"

namespace schedlab::common_due_date {

/// Refuses a job as the next one when swapping it with a shorter job that is left cannot cost more,
/// wherever that one would run. The swap saves time, and may put the heavier job later.
///
/// Jobs are ranked by time, then by weights and index, and a job gives way only to a lower rank. So of
/// the best ways to go on, the first in the order of ranks is never refused.
class Precedence {
 public:
  Precedence(const Instance& shop, const Envelope& envelope, Context& context);

  Work enter(const Sequence& rest);
  bool allows(const Prefix& prefix, int job);

  /// Drops the steps that leave no room before or after them for the jobs that every optimal sequence has
  /// there.
  void narrow(Steps& steps, Context& context) const;

 private:
  /// How much shorter a job must be, for each unit by which its award or its penalty is lower.
  struct Rates {
    double award = 0;
    double penalty = 0;
    /// The least that each unit beyond that gains.
    double gain = kInfinity;
  };

  /// For swaps of the job in `position`, by the last position that the other job can have. It ends
  /// where a swap might no longer save time.
  std::vector<Rates> ratesFrom(int position, const std::vector<double>& workCosts) const;
  bool givesWay(int job, bool late) const;
  bool gainsBySwap(int job, int later, const Rates& rates) const;

  const Instance& shop_;
  const Envelope& envelope_;
  /// A smaller gain may be rounding.
  double leastGain_;
  Sequence byRank_;
  std::vector<std::vector<Rates>> rates_;

  int position_ = 0;
  double factor_ = 0;
  std::vector<char> left_;
  /// The jobs that are left, by rank.
  Sequence rest_;
  /// The job last asked about, and the answer, for when it is early and when it is late.
  std::array<int, 2> asked_{};
  std::array<bool, 2> answers_{};
};

}  // namespace schedlab::common_due_date
