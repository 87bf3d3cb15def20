#include "shop/exact/branching.hpp"

#include <algorithm>
#include <tuple>

namespace schedlab::shop {
namespace {

bool mirrorsPrevious(const Shop& shop, const Timeline& timeline, int machine) {
  return machine > shop.stations[shop.machines[machine].station].firstMachine &&
         shop.machines[machine].setupTable == shop.machines[machine - 1].setupTable &&
         timeline.machine(machine) == timeline.machine(machine - 1);
}

/// Giffler and Thompson (1960): the task that can end first goes next, unless a rival starts before that.
/// Moving it forward must harm nobody, which is untrue with setups or learning.
void keepConflictSet(const Shop& shop, std::vector<Branch>& branches) {
  const Branch first = *std::min_element(branches.begin(), branches.end(),
                                         [](const Branch& a, const Branch& b) { return a.end < b.end; });
  const int job = shop.tasks[taskIn(first.entry)].job;
  std::erase_if(branches, [&](const Branch& branch) {
    const bool rival = machineIn(branch.entry) == machineIn(first.entry) ||
                       (shop.open() && shop.tasks[taskIn(branch.entry)].job == job);
    return branch.entry != first.entry && !(rival && branch.start < first.end);
  });
}

/// If all that can still come to a station is waiting there and can go nowhere else, one of those tasks is
/// its next, and the other stations can be decided later.
void keepClosedStation(const Shop& shop, const Placed& placed, std::vector<Branch>& branches) {
  std::vector<int> missing(shop.stationCount());
  for (int task = 0; task < shop.taskCount(); ++task) {
    if (placed[task]) continue;
    for (int option = shop.tasks[task].firstOption; option < shop.tasks[task].endOption; ++option)
      missing[shop.stationOf(option)] += shop.stations[shop.stationOf(option)].copies();
  }
  const auto stationOf = [&](const Branch& branch) { return shop.machines[machineIn(branch.entry)].station; };
  for (const Branch& branch : branches) {
    const int station = stationOf(branch);
    if (shop.tasks[taskIn(branch.entry)].optionCount() > 1 || --missing[station] > 0) continue;
    std::erase_if(branches, [&](const Branch& other) { return stationOf(other) != station; });
    return;
  }
}

}  // namespace

void listBranches(const Shop& shop, Node& node, const Placed& placed, std::vector<Branch>& branches) {
  const Timeline& timeline = node.timeline;
  branches.clear();
  node.floor = shop.sequenced() ? 0 : kInfinity;
  auto sleeper = node.asleep.begin();
  for (int job = 0; job < shop.jobCount(); ++job) {
    if (!timeline.mayGo(job)) continue;
    if (shop.sequenced()) {
      branches.push_back({job});
      continue;
    }
    const int first = shop.open() ? shop.jobs[job].firstTask : timeline.nextTask(job);
    const int end = shop.open() ? shop.jobs[job].endTask : first + 1;
    const double ready = timeline.ready(job);
    for (int task = first; task < end; ++task) {
      if (placed[task]) continue;
      shop.forEachMachine(task, [&](int machine, double time) {
        const int entry = placement(task, machine);
        const Slot slot = slotOn(shop, machine, timeline.machine(machine), task, time, ready);
        // Both lists ascend.
        const bool asleep = sleeper != node.asleep.end() && *sleeper == entry;
        if (asleep) ++sleeper;
        branches.push_back({entry, slot.start, slot.end, asleep, mirrorsPrevious(shop, timeline, machine)});
        if (!asleep) node.floor = std::min(node.floor, slot.start);
      });
    }
  }
}

void narrowBranches(const Shop& shop, const Placed& placed, std::vector<Branch>& branches) {
  if (shop.sequenced()) return;
  if (!shop.has(kSetups | kLearning)) {
    keepConflictSet(shop, branches);
  } else if (!shop.open() && shop.layout != Layout::ParallelMachines) {
    keepClosedStation(shop, placed, branches);
  }
}

void orderBranches(std::vector<Branch>& branches) {
  std::erase_if(branches, [](const Branch& branch) { return branch.asleep; });
  std::sort(branches.begin(), branches.end(), [](const Branch& a, const Branch& b) {
    return std::tie(a.start, a.end, a.entry) < std::tie(b.start, b.end, b.entry);
  });
}

}  // namespace schedlab::shop
