#include "shop/ticks.hpp"

#include <algorithm>

#include "shop/goal.hpp"

namespace schedlab::shop {

namespace {

constexpr double kMostTime = 1 << 27;
constexpr double kMostCost = 1 << 29;

double horizonOf(const Shop& shop) {
  double horizon = 0;
  double longestSetup = 0;
  for (const Machine& machine : shop.machines) horizon = std::max(horizon, machine.available);
  for (const Job& job : shop.jobs) horizon = std::max(horizon, job.release);
  for (const SetupTable& table : shop.setupTables) {
    for (const double time : table.times) longestSetup = std::max(longestSetup, time);
    for (const double time : table.first) longestSetup = std::max(longestSetup, time);
  }
  for (const Task& task : shop.tasks) {
    double longest = 0;
    for (int option = task.firstOption; option < task.endOption; ++option)
      longest = std::max(longest, shop.timeOf(option));
    horizon += longest + longestSetup;
  }
  return horizon;
}

double farthestDueOf(const Shop& shop) {
  double farthest = 0;
  for (const Job& job : shop.jobs) {
    if (readsDueDates(shop.goal) && std::isfinite(job.due)) farthest = std::max(farthest, std::abs(job.due));
  }
  return farthest;
}

}  // namespace

std::optional<Scale> Scale::of(const Shop& shop) {
  constexpr double kFewestTicksPerTask = 100;
  const double horizon = horizonOf(shop);
  const double finest = kMostTime / std::max({horizon, farthestDueOf(shop), 1e-100});
  const double exact = shop.timeGrid().ticksPerUnit;
  if (shop.timeGrid().exists() && exact <= finest) return Scale(exact, horizon);
  double work = 0;
  for (const Job& job : shop.jobs) work += job.work;
  if (work * finest < kFewestTicksPerTask * shop.taskCount()) return std::nullopt;
  return Scale(finest, horizon);
}

std::optional<Ticks> Ticks::of(const Shop& shop) {
  if (!shop.timeGrid().exists() || !shop.costGrid().exists() || shop.has(kSetups)) return std::nullopt;
  const double horizon = horizonOf(shop);
  const double farthestDue = farthestDueOf(shop);
  const double perTime = shop.timeGrid().ticksPerUnit;
  if (std::max(horizon, farthestDue) * perTime > kMostTime) return std::nullopt;
  Ticks ticks(perTime, horizon, shop.costGrid().ticksPerUnit);

  const bool counts = countsLateJobs(shop.goal);
  const double longestCharged = counts ? 1 : std::max(1, ticks.horizon() + ticks.time(farthestDue));
  double greatest = 0;
  for (int job = 0; job < shop.jobCount(); ++job) {
    const double weight = std::rint(weightIn(shop, job) * ticks.perCost_ / (counts ? 1 : perTime));
    greatest = joined(shop.goal, greatest, weight * longestCharged);
    if (greatest > kMostCost) return std::nullopt;
    ticks.weights_.push_back(static_cast<int>(weight));
  }
  ticks.greatestCost_ = static_cast<int>(greatest);
  return ticks;
}

int Ticks::costBelow(double objective) const {
  if (objective > inUnits(greatestCost_)) return greatestCost_;
  if (objective < inUnits(-greatestCost_)) return -greatestCost_ - 1;
  const int nearest = static_cast<int>(std::rint(objective * perCost_));
  return inUnits(nearest) < cutoffFor(objective) ? nearest : nearest - 1;
}

Plan planByStart(const Shop& shop, const std::vector<int>& machines, const std::vector<int>& starts,
                 const std::vector<int>& ends) {
  Plan plan;
  plan.reserve(shop.taskCount());
  for (const int job : shop.precedenceOrder()) {
    for (int task = shop.jobs[job].firstTask; task < shop.jobs[job].endTask; ++task)
      plan.push_back(placement(task, machines[task]));
  }
  const auto key = [&](int entry) { return std::pair(starts[taskIn(entry)], ends[taskIn(entry)]); };
  std::stable_sort(plan.begin(), plan.end(), [&](int first, int second) { return key(first) < key(second); });
  return plan;
}

}  // namespace schedlab::shop
