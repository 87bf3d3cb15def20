#include "shop/exact/crowd_bound.hpp"

#include <algorithm>
#include <functional>

namespace schedlab::shop {

CrowdBound::CrowdBound(const Shop& shop, const Outlook& outlook) : shop_(shop), outlook_(outlook) {
  for (const Station& station : shop.stations) groups_.push_back({station, {}});
  for (int task = 0; task < shop.taskCount(); ++task) {
    if (shop.tasks[task].optionCount() == 1)
      groups_[shop.stationOf(shop.tasks[task].firstOption)].tasks.push_back(task);
  }
  if (shop.optionCount() > shop.taskCount())
    groups_.push_back({{0, shop.machineCount()}, inputOrder(shop.taskCount())});
  // In a sum, a job must count once, so only its last task in a group stays.
  for (Group& group : groups_) {
    if (takesMaximum(shop.goal)) continue;
    std::reverse(group.tasks.begin(), group.tasks.end());
    const auto sameJob = [&](int first, int second) {
      return shop.tasks[first].job == shop.tasks[second].job;
    };
    group.tasks.erase(std::unique(group.tasks.begin(), group.tasks.end(), sameJob), group.tasks.end());
  }
}

void CrowdBound::addMember(int task) {
  const Outlook::OfTask& seen = outlook_.task(task);
  const int job = shop_.tasks[task].job;
  const double completion = outlook_.completion(job);
  const double weight = weightIn(shop_, job);
  double due = completion;
  if (takesMaximum(shop_.goal)) {
    due = -outlook_.delivery(job);
  } else if (weight == 0 || (countsLateJobs(shop_.goal) && lateness(shop_, job, completion) > 0)) {
    return;
  } else if (readsDueDates(shop_.goal)) {
    due = std::max(due, shop_.jobs[job].due);
  }
  if (due == kInfinity) return;
  // A job that only rounding makes late is on time.
  if (countsLateJobs(shop_.goal)) due += 2 * shop_.roundingShare() * due;
  crowd_.members.push_back({seen.head - seen.setup, seen.setup + seen.duration, seen.setup,
                            shop_.tasks[task].shortest, due - seen.tail, weight});
}

/// At best, one machine has first run every task from outside the crowd, and then the crowd's longest.
/// Across stations the times differ, and no machine need be able to run the whole crowd.
void CrowdBound::findFactors(const Group& group, const Timeline& timeline) {
  times_.clear();
  for (const Crowd::Member& member : crowd_.members) times_.push_back(member.normalTime);
  std::sort(times_.begin(), times_.end(), std::greater<>());
  const auto stationOf = [&](int machine) { return shop_.machines[machine].station; };
  const bool oneStation = stationOf(group.machines.firstMachine) == stationOf(group.machines.endMachine - 1);
  int open = oneStation ? outlook_.station(stationOf(group.machines.firstMachine)).count : shop_.taskCount();
  int done = 0;
  double work = 0;
  for (int machine = group.machines.firstMachine; machine < group.machines.endMachine; ++machine) {
    const MachineState& state = timeline.machine(machine);
    if (!oneStation) open -= state.count;
    done = std::max(done, state.count);
    work = std::max(work, state.work + outlook_.station(stationOf(machine)).work);
  }
  crowd_.factors.resize(times_.size());
  for (int rank = countOf(times_) - 1; rank >= 0; --rank) {
    if (oneStation) work -= times_[rank];
    crowd_.factors[rank] = shop_.factor(done + --open, std::max(work, 0.0));
  }
}

double CrowdBound::ofGroup(const Group& group, const Timeline& timeline, const Placed& placed) {
  crowd_.members.clear();
  for (const int task : group.tasks)
    if (!placed[task]) addMember(task);
  if (crowd_.members.empty()) return -kInfinity;
  crowd_.free.clear();
  for (int machine = group.machines.firstMachine; machine < group.machines.endMachine; ++machine)
    crowd_.free.push_back(timeline.machine(machine).free);
  crowd_.factors.clear();
  if (shop_.has(kLearning) && !crowd_.huge()) findFactors(group, timeline);
  crowd_.prepare();
  if (takesMaximum(shop_.goal)) return crowd_.leastMaxLateness();
  return outlook_.cost() +
         (countsLateJobs(shop_.goal) ? crowd_.leastLateWeight() : crowd_.leastWeightedTardiness());
}

double CrowdBound::of(const Node& node, const Placed& placed, double enough, Context& context) {
  double bound = shop_.costGrid().roundUp(outlook_.cost());
  for (int turn = 0; turn < countOf(groups_) && bound < enough; ++turn) {
    const int group = (first_ + turn) % countOf(groups_);
    bound = std::max(bound, shop_.costGrid().roundUp(ofGroup(groups_[group], node.timeline, placed)));
    if (bound >= enough) first_ = group;
    const Work perMember = countOf(crowd_.members) > 30 ? 300 : 50;
    if (context.spend(30 + perMember * countOf(crowd_.members)) && context.limitReached()) break;
  }
  return bound;
}

}  // namespace schedlab::shop
