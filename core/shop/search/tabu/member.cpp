#include "shop/search/tabu/member.hpp"

#include <algorithm>
#include <utility>

#include "shop/goal.hpp"

namespace schedlab::shop::tabu {
namespace {

/// A sum depends most on which jobs go early, so under one each job's tasks are displaced together.
double jobScatter(const Shop& shop) {
  return takesMaximum(shop.goal) ? 0 : 2;
}

}  // namespace

Member::Member(const Shop& shop, Plan entries, double costInTicks)
    : plan(std::move(entries)),
      cost(costInTicks),
      places(plan.size()),
      queues(shop.machineCount() + (shop.open() ? shop.jobCount() : 0)) {
  for (int place = 0; place < countOf(plan); ++place) {
    const int task = taskIn(plan[place]);
    places[task] = place;
    queues[machineIn(plan[place])].push_back(task);
    if (shop.open()) queues[shop.machineCount() + shop.tasks[task].job].push_back(task);
  }
}

int distanceBetween(const Member& one, const Member& other) {
  int total = 0;
  std::vector<int> places;
  for (const std::vector<int>& queue : one.queues) {
    places.clear();
    for (const int task : queue) {
      const int place = other.places[task];
      if (other.plan[place] != one.plan[one.places[task]]) {
        total += 2;
        continue;
      }
      const auto at = std::upper_bound(places.begin(), places.end(), place);
      total += static_cast<int>(places.end() - at);
      places.insert(at, place);
    }
  }
  return total;
}

/// A task takes the machine where the load so far, plus ten times its own time, is least.
Plan randomPlan(const Shop& shop, Random& random) {
  const std::vector<double> delays =
      keysOf(shop.jobCount(), [&](int /*job*/) { return jobScatter(shop) * random.unit(); });
  const std::vector<double> turns =
      keysOf(shop.taskCount(), [&](int task) { return delays[shop.tasks[task].job] + random.unit(); });
  Plan plan = sortedBy(shop.taskCount(), [&](int task) { return turns[task]; });
  std::vector<int> done(shop.jobCount());
  std::vector<double> loads(shop.machineCount());
  for (int& entry : plan) {
    const int job = shop.tasks[entry].job;
    const int task = shop.jobs[job].firstTask + done[job]++;
    int chosen = kNone;
    double least = kInfinity;
    shop.forEachMachine(task, [&](int machine, double time) {
      if (loads[machine] + 10 * time >= least) return;
      least = loads[machine] + 10 * time;
      chosen = machine;
    });
    loads[chosen] += shop.normalTime(task, chosen);
    entry = placement(task, chosen);
  }
  return plan;
}

/// Each task goes to a weighted mean of its two places. A job's tasks share the weight, so its route holds.
Plan planBetween(const Shop& shop, const Member& one, const Member& other, Random& random) {
  const double share = random.uniform(0.3, 0.5);
  const std::vector<double> shares = keysOf(shop.jobCount(), [&](int /*job*/) {
    return std::clamp(share + jobScatter(shop) * (random.unit() - 0.5), 0.0, 1.0);
  });
  Plan plan = sortedBy(shop.taskCount(), [&](int task) {
    return one.places[task] + shares[shop.tasks[task].job] * (other.places[task] - one.places[task]);
  });
  for (int& entry : plan) {
    const Member& giver = random.unit() < share ? other : one;
    entry = giver.plan[giver.places[entry]];
  }
  return plan;
}

}  // namespace schedlab::shop::tabu
