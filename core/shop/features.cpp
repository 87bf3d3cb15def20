#include <algorithm>
#include <cmath>
#include <limits>

#include "shop/goal.hpp"

namespace schedlab::shop {
namespace {

/// Finds the coarsest decimal grid that holds every value shown to it.
class GridFinder {
 public:
  void show(double value) {
    while (ticks_ <= kFinest && std::rint(value * ticks_) / ticks_ != value) ticks_ *= 10;
  }
  void show(const std::vector<double>& values) {
    for (const double value : values) show(value);
  }
  double ticksPerUnit() const { return ticks_ <= kFinest ? ticks_ : 0; }

 private:
  static constexpr double kFinest = 1e9;
  double ticks_ = 1;
};

/// Whole numbers add exactly up to 2^53. Fractions need room to tell rounding from a tick.
Grid gridUpTo(double ticksPerUnit, double largest) {
  return {ticksPerUnit * largest < (ticksPerUnit == 1 ? 0x1p53 : 0x1p44) ? ticksPerUnit : 0};
}

double largestIn(const std::vector<double>& values) {
  return values.empty() ? 0 : *std::max_element(values.begin(), values.end());
}

double longestSetupIn(const SetupTable& table) {
  return std::max(largestIn(table.times), largestIn(table.first));
}

}  // namespace

void Shop::findFeatures() {
  features_ = 0;
  for (const Job& job : jobs) {
    if (job.release > 0) features_ |= kReleases;
    if (!job.after.empty()) features_ |= kPrecedence;
  }
  const std::vector<double> longest =
      keysOf(countOf(setupTables), [&](int table) { return longestSetupIn(setupTables[table]); });
  for (Machine& machine : machines) {
    if (machine.available > 0) features_ |= kAvailability;
    if (machine.setupTable != kNone && longest[machine.setupTable] == 0) machine.setupTable = kNone;
    if (machine.setupTable != kNone) features_ |= kSetups;
  }
  if (learning.index < 0 && learning.floor < 1) features_ |= kLearning;
  if (buffers != Buffers::Unlimited && machineCount() > 1)
    features_ |= buffers == Buffers::Blocking ? kBlocking : kNoWait;
  if (preemptive) features_ |= kPreemption;
  flexible_ = std::any_of(tasks.begin(), tasks.end(), [&](const Task& task) {
    return task.optionCount() > 1 || stations[stationOf(task.firstOption)].copies() > 1;
  });
}

void Shop::findGrids() {
  GridFinder times;
  GridFinder weights;
  double latest = 0;
  double longestSetup = 0;
  double totalWeight = 0;
  times.show(optionTimes_);
  for (const SetupTable& table : setupTables) {
    times.show(table.times);
    times.show(table.first);
    longestSetup = std::max(longestSetup, longestSetupIn(table));
  }
  for (const Machine& machine : machines) {
    times.show(machine.available);
    latest = std::max(latest, machine.available);
  }
  for (int job = 0; job < jobCount(); ++job) {
    const double due = std::isfinite(jobs[job].due) ? jobs[job].due : 0;
    times.show(jobs[job].release);
    times.show(due);
    weights.show(jobs[job].weight);
    latest = std::max({latest, jobs[job].release, std::abs(due)});
    totalWeight += weightIn(*this, job);
  }
  double horizon = 2 * latest;
  for (const Task& task : tasks) {
    const auto options = optionTimes_.begin();
    horizon += longestSetup + *std::max_element(options + task.firstOption, options + task.endOption);
  }

  normalGrid_ = gridUpTo(times.ticksPerUnit(), horizon);
  const bool divided = has(kLearning) || (preemptive && layout == Layout::ParallelMachines);
  timeGrid_ = divided ? Grid{} : normalGrid_;
  weightGrid_ = {weights.ticksPerUnit()};
  const double weightTicks = readsWeights(goal) ? weights.ticksPerUnit() : 1;
  costGrid_ = countsLateJobs(goal) ? gridUpTo(weightTicks, totalWeight)
                                   : gridUpTo(weightTicks * timeGrid_.ticksPerUnit,
                                              horizon * (takesMaximum(goal) ? 1 : totalWeight));
  // Each task on a path adds a setup and a time, and each sum rounds by half an epsilon at most.
  roundingShare_ = timeGrid_.exists() ? 0 : (taskCount() + 8) * std::numeric_limits<double>::epsilon();
}

}  // namespace schedlab::shop
