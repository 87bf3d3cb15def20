#include "shop/classic/dispatching.hpp"

#include <algorithm>
#include <cmath>

namespace schedlab::shop {
namespace {

/// The time that is left for each unit of the work that is left.
double criticalRatio(const Candidate& task) {
  return task.due == task.now ? 0 : (task.due - task.now) / task.rest;
}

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

/// Apparent tardiness cost (Vepsäläinen and Morton, 1987), with the setup term of Lee, Bhaskaran and
/// Pinedo (1997). The highest index (w / p) · exp(−slack⁺ / (k₁ p̄)) · exp(−s / (k₂ s̄)) goes first.
/// The key is minus its logarithm, which does not underflow.
Rule apparentTardinessCost(const Shop& shop) {
  constexpr double kLookAhead = 2;
  constexpr double kSetupScale = 1;
  double work = 0;
  bool anyDue = false;
  for (const Job& job : shop.jobs) {
    work += job.work;
    anyDue = anyDue || std::isfinite(job.due);
  }
  const double slackUnit = kLookAhead * work / (shop.sequenced() ? shop.jobCount() : shop.taskCount());
  const double setupUnit = kSetupScale * meanSetup(shop);
  const auto key = [=](const Candidate& task) {
    if (task.weight == 0 || (anyDue && !std::isfinite(task.due))) return kInfinity;
    return std::log(task.time / task.weight) +
           (anyDue && slackUnit > 0 ? std::max(task.slack, 0.0) / slackUnit : 0) +
           (setupUnit > 0 ? task.setup / setupUnit : 0);
  };
  return {.key = key, .readsMachine = true, .readsClock = anyDue};
}

template <RuleId Id>
Solver<Shop> dispatchingRow(const std::string& id, const char* credit = "") {
  const std::string stem = "shop.rule." + id;
  return {{.id = id,
           .name = say(stem + ".name"),
           .summary = say(stem + ".summary"),
           .published = true,
           .credit = credit},
          [](const Shop& shop, Context& context) { return dispatch(shop, context, Id); }};
}

}  // namespace

Rule ruleFor(const Shop& shop, RuleId id) {
  switch (id) {
    case RuleId::Fcfs:
      return {.key = [](const Candidate& task) { return task.ready; }};
    case RuleId::Spt:
      return {.key = [](const Candidate& task) { return task.time; }, .readsMachine = true};
    case RuleId::Lpt:
      return {.key = [](const Candidate& task) { return -task.time; }, .readsMachine = true};
    case RuleId::Wspt:
      return {.key = [](const Candidate& task) { return ratio(task.time, task.weight); },
              .readsMachine = true};
    case RuleId::Edd:
      return {.key = [](const Candidate& task) { return task.due; }};
    case RuleId::Slack:
      return {.key = [](const Candidate& task) { return task.slack; }};
    case RuleId::CriticalRatio:
      return {.key = criticalRatio, .readsClock = true};
    case RuleId::Mwkr:
      return {.key = [](const Candidate& task) { return -task.rest; }};
    default:
      return apparentTardinessCost(shop);
  }
}

Solution dispatch(const Shop& shop, Context& context, RuleId id) {
  return {dispatched(shop, context, ruleFor(shop, id))};
}

std::vector<Solver<Shop>> dispatchingSolvers() {
  return {
      dispatchingRow<RuleId::Fcfs>("fcfs"),
      dispatchingRow<RuleId::Spt>("spt"),
      dispatchingRow<RuleId::Lpt>("lpt"),
      dispatchingRow<RuleId::Wspt>("wspt"),
      dispatchingRow<RuleId::Edd>("edd"),
      dispatchingRow<RuleId::Slack>("slack"),
      dispatchingRow<RuleId::CriticalRatio>("critical-ratio"),
      dispatchingRow<RuleId::Mwkr>("mwkr"),
      dispatchingRow<RuleId::Atc>("atc", "Vepsäläinen and Morton (1987); Lee, Bhaskaran and Pinedo (1997)")};
}

}  // namespace schedlab::shop
