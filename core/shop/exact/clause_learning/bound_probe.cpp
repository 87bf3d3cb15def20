#include "shop/exact/clause_learning/bound_probe.hpp"

#include <algorithm>
#include <cmath>

namespace schedlab::shop::clauses {

void BoundProbe::run() {
  const Work start = context_.workDone();
  marks_.push_back({spent_, context_.lowerBound()});
  while (search_.canGoOn() && !context_.mustStop()) {
    const int least = ticks_.costBelow(context_.lowerBound()) + 1;
    const int most = ticks_.costBelow(context_.bestObjective());
    const bool settled = search_.probe(least + (most - least) / steps_);
    steps_ = std::clamp(settled ? steps_ / 2 : steps_ + 2, 4, 64);
  }
  spent_ += context_.workDone() - start;
}

/// Each further step of the bound takes a like multiple of the work, so the last steps are carried forward.
bool BoundProbe::expectsProof() const {
  constexpr Work kLongestWait = 100'000 * kMillisecond;
  constexpr Work kFirstGuess = 20 * kMillisecond;
  constexpr double kLookBack = 8;
  if (spent_ < kFirstGuess) return true;
  const auto then = std::partition_point(marks_.begin() + 1, marks_.end(), [&](const Mark& mark) {
    return kLookBack * static_cast<double>(mark.spent) < static_cast<double>(spent_);
  });
  const double gained = context_.lowerBound() - (then - 1)->bound;
  const double gap = context_.bestObjective() - context_.lowerBound();
  return gained > 0 && static_cast<double>(spent_) * std::pow(kLookBack, gap / gained) <
                           2 * static_cast<double>(std::min(context_.workLeft(), kLongestWait));
}

}  // namespace schedlab::shop::clauses
