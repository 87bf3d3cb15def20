#include "shop/exact/outlook.hpp"

#include <algorithm>

namespace schedlab::shop {

Outlook::Outlook(const Shop& shop)
    : shop_(shop),
      tasks_(shop.taskCount()),
      stations_(shop.stationCount()),
      machines_(shop.machineCount()),
      completions_(shop.jobCount()),
      asleep_(shop.taskCount()),
      jobWork_(shop.jobCount(), 20) {
  std::vector<OfStation> all(shop.stationCount());
  for (const Task& task : shop.tasks) {
    for (int option = task.firstOption; option < task.endOption; ++option) {
      ++all[shop.stationOf(option)].count;
      all[shop.stationOf(option)].work += shop.timeOf(option);
      jobWork_[task.job] += 10 * shop.stations[shop.stationOf(option)].copies();
    }
  }
  for (const OfStation& station : all)
    leastFactor_ = std::min(leastFactor_, shop.factor(std::max(station.count - 1, 0), station.work));
  findLeastSetups();
  findDeliveries();
}

/// A family can follow itself only if two jobs share it, or one job brings it to a station twice.
void Outlook::findLeastSetups() {
  if (!shop_.has(kSetups)) return;
  int families = 0;
  for (const SetupTable& table : shop_.setupTables) families = std::max(families, table.familyCount);
  std::vector<int> owner(families, kNone);
  std::vector<bool> repeats(families);
  std::vector<int> visitor(shop_.stationCount(), kNone);
  std::vector<bool> returns(shop_.jobCount());
  for (const Task& task : shop_.tasks) {
    for (int option = task.firstOption; option < task.endOption; ++option)
      if (std::exchange(visitor[shop_.stationOf(option)], task.job) == task.job) returns[task.job] = true;
  }
  for (const Task& task : shop_.tasks) {
    if (task.family >= families) continue;
    const int earlier = std::exchange(owner[task.family], task.job);
    if (earlier != kNone && (earlier != task.job || returns[task.job])) repeats[task.family] = true;
  }
  for (const SetupTable& table : shop_.setupTables) {
    std::vector<double>& least = leastSetups_.emplace_back(table.familyCount, kInfinity);
    for (int from = 0; from < table.familyCount; ++from) {
      for (int to = 0; to < table.familyCount && owner[from] != kNone; ++to)
        if (from != to || repeats[to])
          least[to] = std::min(least[to], table.times[from * table.familyCount + to]);
    }
  }
}

void Outlook::findDeliveries() {
  deliveries_ = keysOf(shop_.jobCount(),
                       [&](int job) { return shop_.goal == Goal::MaxLateness ? -shop_.jobs[job].due : 0; });
  const Sequence& order = shop_.precedenceOrder();
  for (auto job = order.rbegin(); job != order.rend(); ++job) {
    for (const int later : shop_.jobs[*job].before)
      deliveries_[*job] =
          std::max(deliveries_[*job], deliveries_[later] + shop_.jobs[later].work * leastFactor_);
  }
}

bool Outlook::surveyMachines(const Node& node, const Placed& placed, Context& context) {
  const Timeline& timeline = node.timeline;
  std::fill(stations_.begin(), stations_.end(), OfStation{});
  for (int machine = 0; machine < shop_.machineCount(); ++machine)
    machines_[machine] = {.factorNow =
                              shop_.factor(timeline.machine(machine).count, timeline.machine(machine).work)};
  for (int job = 0; job < shop_.jobCount(); ++job) {
    if (timeline.complete(job)) continue;
    if (context.spend(jobWork_[job]) && context.limitReached()) return false;
    double ready = std::max(node.floor, timeline.ready(job));
    for (int task = shop_.jobs[job].firstTask; task < shop_.jobs[job].endTask; ++task) {
      if (placed[task]) continue;
      const Task& it = shop_.tasks[task];
      for (int option = it.firstOption; option < it.endOption; ++option) {
        OfStation& station = stations_[shop_.stationOf(option)];
        ++station.count;
        station.work += shop_.timeOf(option);
        station.leastTime = std::min(station.leastTime, shop_.timeOf(option));
      }
      shop_.forEachMachine(task, [&](int machine, double time) {
        if (!shop_.open() && sleeps(task, machine)) return;
        const MachineState& state = timeline.machine(machine);
        OfMachine& seen = machines_[machine];
        double end = std::max(ready, state.free + shop_.setup(machine, state.family, it.family)) +
                     time * seen.factorNow;
        if (end < seen.nextEnd) {
          std::swap(end, seen.nextEnd);
          seen.next = task;
        }
        seen.otherEnd = std::min(seen.otherEnd, end);
      });
      if (!shop_.open()) ready += it.shortest * leastFactor_;
    }
  }
  for (int machine = 0; machine < shop_.machineCount() && shop_.has(kLearning); ++machine) {
    const OfStation& station = stations_[shop_.machines[machine].station];
    const MachineState& state = timeline.machine(machine);
    if (station.count > 0)
      machines_[machine].bestFactor =
          shop_.factor(state.count + station.count - 1, state.work + (station.work - station.leastTime));
  }
  return true;
}

/// On each machine, the task is either the next, with a known setup and factor, or follows another.
void Outlook::lookAtTask(const Timeline& timeline, int task, double ready, double readyIfAsleep) {
  OfTask seen{kInfinity, kInfinity, kInfinity, 0, kInfinity};
  const auto allow = [&](double start, double duration, double setup) {
    if (start == kInfinity) return;
    seen = {std::min(seen.head, start), std::min(seen.end, start + duration),
            std::min(seen.duration, duration), 0, std::min(seen.setup, setup)};
  };
  shop_.forEachMachine(task, [&](int machine, double time) {
    const MachineState& state = timeline.machine(machine);
    const OfMachine& ahead = machines_[machine];
    const double setup = shop_.setup(machine, state.family, shop_.tasks[task].family);
    allow(std::max(sleeps(task, machine) ? readyIfAsleep : ready, state.free + setup), time * ahead.factorNow,
          setup);
    const double later = setupAfterAnother(task, machine);
    allow(std::max(ready, (ahead.next == task ? ahead.otherEnd : ahead.nextEnd) + later),
          time * ahead.bestFactor, later);
  });
  tasks_[task] = seen;
}

double Outlook::lookAlongRoute(const Timeline& timeline, int job, double ready) {
  const int first = timeline.nextTask(job);
  const int end = shop_.jobs[job].endTask;
  for (int task = first; task < end; ++task) {
    lookAtTask(timeline, task, ready, kInfinity);
    ready = tasks_[task].end;
  }
  for (int task = end - 1; task > first; --task)
    tasks_[task - 1].tail = tasks_[task].tail + tasks_[task].duration;
  return ready;
}

/// The job is like one machine with release dates, on which the earliest goes first.
double Outlook::lookAtOpenJob(const Timeline& timeline, const Placed& placed, int job, double ready) {
  order_.clear();
  double shortest = kInfinity;
  double second = kInfinity;
  for (int task = shop_.jobs[job].firstTask; task < shop_.jobs[job].endTask; ++task) {
    if (placed[task]) continue;
    order_.push_back(task);
    const int machine = shop_.firstMachineOf(task);
    const double end =
        std::max(ready, timeline.machine(machine).free) + shop_.tasks[task].shortest * leastFactor_;
    tasks_[task].end = end;
    second = std::min(second, std::max(shortest, end));
    shortest = std::min(shortest, end);
  }
  for (const int task : order_)
    lookAtTask(timeline, task, ready, tasks_[task].end == shortest ? second : shortest);
  const auto from = [&](int task) { return tasks_[task].end - tasks_[task].duration; };
  if (std::any_of(order_.begin(), order_.end(), [&](int task) { return tasks_[task].end == kInfinity; }))
    return kInfinity;
  std::sort(order_.begin(), order_.end(),
            [&](int a, int b) { return std::pair(from(a), a) < std::pair(from(b), b); });
  for (const int task : order_) ready = std::max(ready + tasks_[task].duration, tasks_[task].end);
  return ready;
}

bool Outlook::look(const Node& node, const Placed& placed, Context& context) {
  const Timeline& timeline = node.timeline;
  for (const int entry : node.asleep)
    if (machineIn(entry) < 64) asleep_[taskIn(entry)] |= std::uint64_t{1} << machineIn(entry);
  bool whole = surveyMachines(node, placed, context);
  cost_ = timeline.cost();
  for (const int job : shop_.precedenceOrder()) {
    completions_[job] = timeline.ready(job);
    if (timeline.complete(job)) continue;
    whole = whole && !(context.spend(jobWork_[job]) && context.limitReached());
    if (!whole) break;
    double ready = std::max(node.floor, completions_[job]);
    for (const int earlier : shop_.jobs[job].after) ready = std::max(ready, completions_[earlier]);
    completions_[job] =
        shop_.open() ? lookAtOpenJob(timeline, placed, job, ready) : lookAlongRoute(timeline, job, ready);
    if (completions_[job] == kInfinity) {
      cost_ = kInfinity;
      break;
    }
    cost_ = joined(shop_.goal, cost_, jobCost(shop_, job, completions_[job]));
  }
  for (const int entry : node.asleep) asleep_[taskIn(entry)] = 0;
  return whole;
}

}  // namespace schedlab::shop
