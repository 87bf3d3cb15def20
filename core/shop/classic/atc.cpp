#include <algorithm>
#include <cmath>

#include "shop/classic/method.hpp"
#include "shop/classic/rules.hpp"

namespace schedlab::shop {
namespace {

/// The mean of the changeovers in the shop's tables.
double meanSetup(const Shop& shop) {
  double total = 0;
  double count = 0;
  for (const SetupTable& table : shop.setupTables) {
    for (const double time : table.times) total += time;
    count += countOf(table.times);
  }
  return count > 0 ? total / count : 0;
}

}  // namespace

AtcUnits atcUnits(const Shop& shop) {
  constexpr double kLookAhead = 2;
  constexpr double kSetupScale = 1;
  double work = 0;
  for (const Job& job : shop.jobs) work += job.work;
  const double meanTime = work / (shop.sequenced() ? shop.jobCount() : shop.taskCount());
  return {hasDueDates(shop) ? kLookAhead * meanTime : 0, kSetupScale * meanSetup(shop)};
}

/// Apparent tardiness cost (Vepsäläinen and Morton, 1987), with the setup term of Lee, Bhaskaran and
/// Pinedo (1997). The highest index (w / p) · exp(−slack⁺ / (k₁ p̄)) · exp(−s / (k₂ s̄)) goes first.
/// The key is minus its logarithm, which does not underflow.
Rule apparentTardinessCost(const Shop& shop) {
  const AtcUnits units = atcUnits(shop);
  const bool anyDue = hasDueDates(shop);
  const auto timePerWeight = weightedShortestTime(shop).key;
  const auto key = [=](const Candidate& task) {
    if (task.weight == 0 || (anyDue && !std::isfinite(task.due))) return kInfinity;
    return std::log(timePerWeight(task)) + (units.slack > 0 ? std::max(task.slack, 0.0) / units.slack : 0) +
           (units.setup > 0 ? task.setup / units.setup : 0);
  };
  return {.key = key, .readsMachine = true, .readsClock = anyDue};
}

}  // namespace schedlab::shop
