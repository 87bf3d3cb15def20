#include "shop/exact/station_trial.hpp"

#include <algorithm>
#include <utility>

namespace schedlab::shop {

StationTrial::StationTrial(const Shop& shop, const Outlook& outlook)
    : shop_(shop), outlook_(outlook), bound_(shop.stationCount()), completions_(shop.jobCount()) {
  for (int task = 0; task < shop.taskCount(); ++task) {
    if (shop.tasks[task].optionCount() == 1)
      bound_[shop.stationOf(shop.tasks[task].firstOption)].push_back(task);
  }
}

double StationTrial::costWith(double cost, int job, double completion) const {
  if (completion <= completions_[job]) return cost;
  if (takesMaximum(shop_.goal)) return std::max(cost, completion + outlook_.delivery(job));
  return cost + (jobCost(shop_, job, completion) - jobCost(shop_, job, completions_[job]));
}

bool StationTrial::fitsFrom(int done, int machine, double cost) {
  MachineState state = timeline_->machine(machine);
  state.count += guests_;
  state.work += guestWork_;
  return fits(done, machine, state, cost);
}

/// The machines are filled one after another. The first `done` tasks are in.
bool StationTrial::fits(int done, int machine, const MachineState& state, double cost) {
  if (done == countOf(tasks_) || --stepsLeft_ < 0) return true;
  work_ += 15 * (countOf(tasks_) - done);
  const bool lastMachine = machine + 1 == endMachine_;
  if (lastMachine && done > 0) {
    double least = cost;
    for (int next = done; next < countOf(tasks_); ++next) {
      const Outlook::OfTask& seen = outlook_.task(tasks_[next]);
      const double end = state.free + seen.setup + seen.duration;
      const double with = costWith(returns_ ? cost : least, shop_.tasks[tasks_[next]].job, end + seen.tail);
      least = std::max(least, with);
    }
    if (shop_.costGrid().snap(least) >= cutoff_) return false;
  }
  const double factor = shop_.factor(state.count, state.work);
  for (int next = done; next < countOf(tasks_); ++next) {
    const int task = tasks_[next];
    const Task& it = shop_.tasks[task];
    const Outlook::OfTask& seen = outlook_.task(task);
    double setup = shop_.setup(machine, state.family, it.family);
    if (guests_ > 0) setup = std::min(setup, outlook_.setupAfterAnother(task, machine));
    const double end = std::max(seen.end, std::max(seen.head, state.free + setup) + it.shortest * factor);
    const double more = costWith(cost, it.job, end + seen.tail);
    if (shop_.costGrid().snap(more) >= cutoff_) continue;
    const double before =
        std::exchange(completions_[it.job], std::max(completions_[it.job], end + seen.tail));
    std::swap(tasks_[done], tasks_[next]);
    const bool found =
        fits(done + 1, machine, {end, state.work + it.shortest, state.count + 1, it.family}, more);
    std::swap(tasks_[done], tasks_[next]);
    completions_[it.job] = before;
    if (found) return true;
  }
  return !lastMachine && fitsFrom(done, machine + 1, cost);
}

bool StationTrial::rulesOutAt(int station, const Placed& placed) {
  if (outlook_.station(station).count < 2) return false;
  tasks_.clear();
  returns_ = false;
  guestWork_ = outlook_.station(station).work;
  for (const int task : bound_[station]) {
    if (placed[task]) continue;
    if (countOf(tasks_) == kMostTasks) return false;
    const int job = shop_.tasks[task].job;
    returns_ = returns_ || (!tasks_.empty() && shop_.tasks[tasks_.back()].job == job);
    tasks_.push_back(task);
    completions_[job] = outlook_.completion(job);
    guestWork_ -= shop_.tasks[task].shortest;
  }
  guests_ = outlook_.station(station).count - countOf(tasks_);
  guestWork_ = guests_ > 0 ? std::max(guestWork_, 0.0) : 0;
  std::sort(tasks_.begin(), tasks_.end(), [&](int a, int b) {
    return std::pair(outlook_.task(a).end, a) < std::pair(outlook_.task(b).end, b);
  });
  endMachine_ = shop_.stations[station].endMachine;
  stepsLeft_ = 300;
  return !fitsFrom(0, shop_.stations[station].firstMachine, outlook_.cost());
}

bool StationTrial::rulesOut(const Node& node, const Placed& placed, double cutoff, Context& context) {
  timeline_ = &node.timeline;
  cutoff_ = cutoff;
  bool out = false;
  for (int turn = 0; turn < shop_.stationCount() && !out; ++turn) {
    const int station = (first_ + turn) % shop_.stationCount();
    out = rulesOutAt(station, placed);
    if (out) first_ = station;
  }
  context.spend(std::exchange(work_, 0) + 40 * shop_.stationCount());
  return out;
}

}  // namespace schedlab::shop
