#include "shop/timeline.hpp"

#include <algorithm>

#include "shop/preemption.hpp"

namespace schedlab::shop {

Timeline::Timeline(const Shop& shop) : shop_(&shop), jobs_(shop.jobCount()), machines_(shop.machineCount()) {
  clear();
}

void Timeline::clear() {
  for (int job = 0; job < countOf(jobs_); ++job)
    jobs_[job] = {shop_->jobs[job].release, shop_->jobs[job].taskCount()};
  for (int machine = 0; machine < countOf(machines_); ++machine)
    machines_[machine] = {.free = shop_->machines[machine].available};
  cost_ = noCost(shop_->goal);
}

bool Timeline::mayGo(int job) const {
  const std::vector<int>& after = shop_->jobs[job].after;
  return !complete(job) &&
         std::all_of(after.begin(), after.end(), [&](int other) { return complete(other); });
}

double objectiveOf(const Shop& shop, const Plan& plan) {
  if (shop.preemptive) {
    double cost = noCost(shop.goal);
    for (const Piece& piece : piecesOf(shop, plan))
      if (piece.last) cost = joined(shop.goal, cost, jobCost(shop, piece.job, piece.end));
    return shop.costGrid().snap(cost);
  }
  Timeline timeline(shop);
  for (const int entry : plan) timeline.append(entry);
  return timeline.cost();
}

Plan plainPlan(const Shop& shop) {
  return completed(shop, {});
}

Plan completed(const Shop& shop, Plan plan) {
  std::vector<bool> placed(shop.taskCount());
  for (const int entry : plan) placed[shop.sequenced() ? shop.jobs[entry].firstTask : taskIn(entry)] = true;
  for (const int job : shop.precedenceOrder()) {
    const Job& it = shop.jobs[job];
    if (shop.sequenced()) {
      if (!placed[it.firstTask]) plan.push_back(job);
      continue;
    }
    for (int task = it.firstTask; task < it.endTask; ++task) {
      if (placed[task]) continue;
      // The jobs take the options and the copies in turn.
      const int options = shop.tasks[task].optionCount();
      const Station& station = shop.stations[shop.stationOf(shop.tasks[task].firstOption + job % options)];
      plan.push_back(placement(task, station.firstMachine + job / options % station.copies()));
    }
  }
  return plan;
}

}  // namespace schedlab::shop
