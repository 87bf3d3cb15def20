#pragma once

#include <optional>
#include <vector>

#include "common/context.hpp"
#include "models/common_due_date/instance.hpp"

/// The methods for a common due date. Each has a row in the table in `model.cpp`.
namespace schedlab::common_due_date {

Solution spt(const Instance& shop, Context& context);
Solution wsptPenalty(const Instance& shop, Context& context);
Solution wsptAward(const Instance& shop, Context& context);
Solution yuHeuristic(const Instance& shop, Context& context);
Solution yuBranchAndBound(const Instance& shop, Context& context);
Solution localSearch(const Instance& shop, Context& context);
Solution labelSearch(const Instance& shop, Context& context);

/// Each job's normal time over its weight.
inline std::vector<double> ratiosTo(const Instance& shop, const std::vector<double>& weights) {
  return keysOf(shop.jobCount(), [&](int job) { return ratio(shop.times[job], weights[job]); });
}

/// The theorem, if any, that makes each rule optimal for the instance.
std::optional<Proof> sptTheorem(const Instance& shop);
std::optional<Proof> penaltyTheorem(const Instance& shop);
std::optional<Proof> awardTheorem(const Instance& shop);

/// Offers the orders of the three rules, and raises the bound to the least that the completion times of
/// shortest first can cost.
void startWithBound(const Instance& shop, Context& context);

/// Improves the best sequence by sorting stretches of it, which moves thousands of jobs at once.
void sortWindows(const Instance& shop, Context& context);

/// The two stages of `labelSearch`, from the context's best sequence: the label DP pruned by dominance
/// alone, and by the relaxations too. The corners take over from the linear estimate after
/// `widestLinearBeam`.
Solution unpricedLabels(const Instance& shop, Context& context);
Solution pricedLabels(const Instance& shop, int widestLinearBeam, Context& context);

}  // namespace schedlab::common_due_date
