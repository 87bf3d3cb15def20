#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "shop/plan.hpp"
#include "shop/shop.hpp"

/// The rules of the manual, written slowly and without the core's timing. It reads only a shop's data.
namespace schedlab::testing {

constexpr double kHair = 1e-9;

inline bool agrees(double value, double expected) {
  return std::abs(value - expected) <= 1e-9 * (1 + std::abs(expected));
}

class ReferenceShop {
 public:
  struct Done {
    int task;
    int machine;
    double start;
    double end;
    double leaves;
  };
  std::vector<Done> done;

  explicit ReferenceShop(const shop::Shop& shop) : shop_(shop) {}

  /// Negative where it cannot run.
  double time(int task, int machine) const {
    for (int option = shop_.tasks[task].firstOption; option < shop_.tasks[task].endOption; ++option)
      if (shop_.stationOf(option) == shop_.machines[machine].station) return shop_.timeOf(option);
    return -1;
  }
  bool has(int task) const {
    return std::any_of(done.begin(), done.end(), [&](const Done& each) { return each.task == task; });
  }
  bool enabled(int task) const {
    const shop::Job& job = shop_.jobs[shop_.tasks[task].job];
    if (has(task) || (!shop_.open() && task > job.firstTask && !has(task - 1))) return false;
    for (const int other : job.after) {
      for (int earlier = shop_.jobs[other].firstTask; earlier < shop_.jobs[other].endTask; ++earlier)
        if (!has(earlier)) return false;
    }
    return true;
  }
  double ready(int job) const {
    const std::vector<int>& after = shop_.jobs[job].after;
    double time = shop_.jobs[job].release;
    for (const Done& each : done) {
      const int other = shop_.tasks[each.task].job;
      if (other == job || std::count(after.begin(), after.end(), other) > 0) time = std::max(time, each.end);
    }
    return time;
  }
  double free(int machine) const {
    const Done* last = lastOn(machine);
    return last != nullptr ? last->leaves : shop_.machines[machine].available;
  }
  double setup(int task, int machine) const {
    if (shop_.machines[machine].setupTable < 0) return 0;
    const shop::SetupTable& table = shop_.setupTables[shop_.machines[machine].setupTable];
    const int to = shop_.tasks[task].family;
    if (const Done* last = lastOn(machine))
      return table.times[shop_.tasks[last->task].family * table.familyCount + to];
    return table.first.empty() ? 0 : table.first[to];
  }

  /// False if the entry cannot come next.
  bool append(int entry) {
    if (!shop_.sequenced()) {
      const int task = shop::taskIn(entry);
      if (!enabled(task) || time(task, shop::machineIn(entry)) < 0) return false;
      run(task, shop::machineIn(entry), ready(shop_.tasks[task].job));
      return true;
    }
    if (shop_.preemptive ? has(entry) : !enabled(shop_.jobs[entry].firstTask)) return false;
    double from = ready(entry);
    while (true) {
      const double pause = passLine(entry, from);
      if (shop_.buffers != shop::Buffers::NoWait || pause < kHair) return true;
      from = done[done.size() - shop_.machines.size()].start + pause;
      done.resize(done.size() - shop_.machines.size());
    }
  }

  std::vector<double> completions() const {
    if (shop_.preemptive) return preemptedCompletions();
    std::vector<double> ends(shop_.jobs.size());
    for (const Done& each : done) ends[shop_.tasks[each.task].job] = each.end;
    return ends;
  }

  double objective(shop::Goal goal) const {
    const std::vector<double> ends = completions();
    std::vector<double> values{0, 0, 0, -kInfinity, 0, 0, 0, 0};
    for (int job = 0; job < shop_.jobCount(); ++job) {
      const double weight = shop_.jobs[job].weight;
      const double late = ends[job] - shop_.jobs[job].due;
      values[0] = std::max(values[0], ends[job]);
      values[1] += ends[job];
      values[2] += weight * ends[job];
      values[3] = std::max(values[3], late);
      if (late < kHair) continue;
      values[4] += late;
      values[5] += weight * late;
      values[6] += 1;
      values[7] += weight;
    }
    return values[static_cast<int>(goal)];
  }

  /// Not a number if the plan is not valid and whole.
  double objectiveOf(const shop::Plan& plan) {
    done.clear();
    for (const int entry : plan)
      if (!append(entry)) return std::nan("");
    return countOf(done) == shop_.taskCount() ? objective(shop_.goal) : std::nan("");
  }

  /// Over every list that goes on from `done`.
  double optimum() {
    const size_t size = done.size();
    if (size == shop_.tasks.size()) return objective(shop_.goal);
    double best = kInfinity;
    for (int item = 0; item < (shop_.sequenced() ? shop_.jobCount() : shop_.taskCount()); ++item) {
      for (int machine = 0; machine < (shop_.sequenced() ? 1 : shop_.machineCount()); ++machine) {
        if (!append(shop_.sequenced() ? item : shop::placement(item, machine))) continue;
        best = std::min(best, optimum());
        done.resize(size);
      }
    }
    return best;
  }

 private:
  const Done* lastOn(int machine) const {
    for (auto each = done.rbegin(); each != done.rend(); ++each)
      if (each->machine == machine) return &*each;
    return nullptr;
  }

  double factor(int machine) const {
    const shop::Learning& learning = shop_.learning;
    if (learning.index == 0) return 1;
    double base = 1;
    for (const Done& each : done)
      if (each.machine == machine) base += learning.curve == shop::Curve::Work ? time(each.task, machine) : 1;
    const double power = std::pow(base, learning.index);
    return learning.curve == shop::Curve::DeJong ? learning.floor + (1 - learning.floor) * power
                                                 : std::max(learning.floor, power);
  }

  void run(int task, int machine, double from) {
    const double start = std::max(from, free(machine) + setup(task, machine));
    const double end = start + time(task, machine) * factor(machine);
    done.push_back({task, machine, start, end, end});
  }

  /// Returns how long the job waits between machines.
  double passLine(int job, double from) {
    double pause = 0;
    for (int machine = 0; machine < shop_.machineCount(); ++machine) {
      run(shop_.jobs[job].firstTask + machine, machine, from);
      if (machine > 0) pause += done.back().start - from;
      if (machine > 0 && shop_.buffers == shop::Buffers::Blocking)
        done[done.size() - 2].leaves = done.back().start;
      from = done.back().end;
    }
    return pause;
  }

  /// From one release or completion to the next, the first job on the list that may run does.
  std::vector<double> preemptedCompletions() const {
    std::vector<double> ends(shop_.jobs.size(), -1);
    std::vector<double> left = keysOf(shop_.jobCount(), [&](int job) { return time(job, 0); });
    for (double now = shop_.machines[0].available; std::count(ends.begin(), ends.end(), -1) > 0;) {
      double next = kInfinity;
      for (const shop::Job& job : shop_.jobs)
        if (job.release > now + kHair) next = std::min(next, job.release);
      const auto runs = std::find_if(done.begin(), done.end(), [&](const Done& each) {
        const shop::Job& job = shop_.jobs[each.task];
        return ends[each.task] < 0 && job.release <= now + kHair &&
               std::all_of(job.after.begin(), job.after.end(), [&](int other) { return ends[other] >= 0; });
      });
      if (runs != done.end() && now + left[runs->task] <= next + kHair) {
        ends[runs->task] = now += left[runs->task];
        continue;
      }
      if (runs != done.end()) left[runs->task] -= next - now;
      now = next;
    }
    return ends;
  }

  const shop::Shop& shop_;
};

}  // namespace schedlab::testing
