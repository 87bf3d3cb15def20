#include "shop/input/orders.hpp"

#include <algorithm>

#include "common/instance_data.hpp"
#include "shop/schedule.hpp"
#include "shop/timeline.hpp"

namespace schedlab::shop {
namespace {

Text operationName(int job, int step) {
  return say("plan.operation", {entryPath("jobs", job), step});
}

Text taskName(const Shop& shop, int task) {
  return operationName(shop.tasks[task].job, shop.tasks[task].step);
}

void checkSequenceOrder(const Shop& shop, const Sequence& sequence, const std::string& path) {
  std::vector<bool> done(shop.jobCount());
  for (int at = 0; at < countOf(sequence); ++at) {
    for (const int earlier : shop.jobs[sequence[at]].after) {
      if (done[earlier]) continue;
      const std::string place = entryPath(path, at);
      throw invalid(
          place, say("plan.tooEarly", {place, entryPath("jobs", sequence[at]), entryPath("jobs", earlier)}));
    }
    done[sequence[at]] = true;
  }
}

int placementOf(const Shop& shop, const PlanEntry& entry, const std::string& path, int at) {
  const auto place = [&](const char* key) { return entryPath(path, at) + key; };
  if (entry.item < 0 || entry.item >= shop.jobCount()) {
    throw invalid(place(".item"), say("input.noSuchJob", {place(".item"), entry.item, shop.jobCount() - 1}));
  }
  const Job& job = shop.jobs[entry.item];
  const auto end = shop.tasks.begin() + job.endTask;
  const auto found = std::partition_point(shop.tasks.begin() + job.firstTask, end,
                                          [&](const Task& task) { return task.step < entry.step; });
  if (found == end || found->step != entry.step) {
    throw invalid(place(".step"), say("plan.noSuchStep", {place(""), operationName(entry.item, entry.step)}));
  }
  const int task = static_cast<int>(found - shop.tasks.begin());
  if (entry.machine < 0 || entry.machine >= shop.machineCount() || !shop.canRun(task, entry.machine)) {
    throw invalid(place(".machine"), say("plan.wrongMachine", {place(""), taskName(shop, task), entry.machine,
                                                               shop.firstMachineOf(task)}));
  }
  return placement(task, entry.machine);
}

/// `places[task]` is where the task stands in the plan.
void checkPlanOrder(const Shop& shop, const Plan& plan, const std::vector<int>& places,
                    const std::string& path) {
  std::vector<int> lastTask(shop.jobCount());
  for (const int entry : plan) lastTask[shop.tasks[taskIn(entry)].job] = taskIn(entry);
  std::vector<bool> started(shop.jobCount());
  for (int at = 0; at < countOf(plan); ++at) {
    const int task = taskIn(plan[at]);
    const int job = shop.tasks[task].job;
    const auto mustFollow = [&](int earlier) {
      if (places[earlier] < at) return;
      const std::string place = entryPath(path, at);
      throw invalid(place, say("plan.tooEarly", {place, taskName(shop, task), taskName(shop, earlier)}));
    };
    if (!shop.open() && task > shop.jobs[job].firstTask) mustFollow(task - 1);
    if (started[job]) continue;
    started[job] = true;
    for (const int earlier : shop.jobs[job].after) mustFollow(lastTask[earlier]);
  }
}

/// Ties keep the order of the plan.
Sequence jobsByFirstStart(const Shop& shop, const Plan& plan) {
  if (shop.preemptive) return scheduleOf(shop, plan).sequence;
  Timeline line(shop);
  Sequence jobs;
  std::vector<double> starts(shop.jobCount());
  for (const int entry : plan) {
    const int job = shop.tasks[taskIn(entry)].job;
    const bool first = !line.started(job);
    const double start = line.place(taskIn(entry), machineIn(entry)).start;
    if (!first) continue;
    jobs.push_back(job);
    starts[job] = start;
  }
  std::stable_sort(jobs.begin(), jobs.end(), [&](int a, int b) { return starts[a] < starts[b]; });
  return jobs;
}

}  // namespace

Plan planOf(const Shop& shop, const Order& order, const std::string& path) {
  if (shop.sequenced()) {
    if (!shop.preemptive) checkSequenceOrder(shop, order.items, path);
    return order.items;
  }
  Plan plan(order.plan.size());
  std::vector<int> places(shop.taskCount(), kNone);
  for (int at = 0; at < countOf(plan); ++at) {
    plan[at] = placementOf(shop, order.plan[at], path, at);
    const int task = taskIn(plan[at]);
    if (places[task] != kNone) {
      const std::string place = entryPath(path, at);
      throw invalid(place, say("plan.repeats", {place, taskName(shop, task), entryPath(path, places[task])}));
    }
    places[task] = at;
  }
  const int missing = static_cast<int>(std::find(places.begin(), places.end(), kNone) - places.begin());
  if (missing < shop.taskCount()) throw invalid(path, say("plan.lacks", {path, taskName(shop, missing)}));
  checkPlanOrder(shop, plan, places, path);
  return plan;
}

Order orderOf(const Shop& shop, const Plan& plan) {
  if (shop.sequenced()) return {plan};
  Order order{jobsByFirstStart(shop, plan)};
  order.plan.reserve(plan.size());
  for (const int entry : plan) {
    const Task& task = shop.tasks[taskIn(entry)];
    order.plan.push_back({task.job, task.step, machineIn(entry)});
  }
  return order;
}

}  // namespace schedlab::shop
