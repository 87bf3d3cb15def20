#include "shop/exact/memory.hpp"

#include <algorithm>
#include <functional>
#include <tuple>

namespace schedlab::shop {

Memory::Memory(const Shop& shop, double bytes) : shop_(shop), tasksAt_(shop.stationCount()), bytes_(bytes) {
  for (int task = 0; task < shop.taskCount() && suits(shop); ++task) {
    for (int option = shop.tasks[task].firstOption; option < shop.tasks[task].endOption; ++option)
      tasksAt_[shop.stationOf(option)].push_back(task);
  }
}

void Memory::clear() {
  labels_.clear();
  bytesUsed_ = 0;
}

void Memory::add(double time, double needed) {
  label_.push_back(time);
  needs_.push_back(std::max(time, needed));
}

/// Copies that share a setup table can swap roles, so they are listed in a standard order.
void Memory::describeStation(int station, const Node& node, const Placed& placed, const Outlook* outlook) {
  const auto headOf = [&](int task) { return outlook != nullptr ? outlook->task(task).head : 0; };
  double firstHead = kInfinity;
  for (const int task : tasksAt_[station])
    if (!placed[task]) firstHead = std::min(firstHead, headOf(task));
  if (firstHead == kInfinity) return;
  machines_.clear();
  for (int machine = shop_.stations[station].firstMachine; machine < shop_.stations[station].endMachine;
       ++machine)
    machines_.push_back(machine);
  const auto rank = [&](int machine) {
    const MachineState& state = node.timeline.machine(machine);
    const int table = shop_.machines[machine].setupTable;
    return std::tuple(table, table == kNone ? 0 : state.family, state.free, machine);
  };
  if (countOf(machines_) > 1)
    std::sort(machines_.begin(), machines_.end(), [&](int a, int b) { return rank(a) < rank(b); });
  for (const int machine : machines_) {
    const MachineState& state = node.timeline.machine(machine);
    if (shop_.has(kLearning) && shop_.flexible())
      learnt_.push_back(shop_.learning.curve == Curve::Work ? -shop_.normalGrid().snap(state.work)
                                                            : -state.count);
    if (shop_.machines[machine].setupTable == kNone) {
      add(state.free, firstHead);
      continue;
    }
    for (const int task : tasksAt_[station])
      if (!placed[task])
        add(state.free + shop_.setup(machine, state.family, shop_.tasks[task].family), headOf(task));
  }
}

void Memory::describe(const Node& node, const Placed& placed, const Outlook* outlook) {
  learnt_.clear();
  openWeight_ = 0;
  // With preemption, the jobs of higher priority fill the same times in whatever order they come.
  if (shop_.preemptive) return;
  for (int job = 0; job < shop_.jobCount(); ++job) {
    if (node.timeline.complete(job)) continue;
    openWeight_ += weightIn(shop_, job);
    if (shop_.sequenced() || (!node.timeline.started(job) && shop_.jobs[job].after.empty() && !shop_.open()))
      continue;
    double head = kInfinity;
    for (int task = shop_.jobs[job].firstTask; task < shop_.jobs[job].endTask; ++task)
      if (!placed[task]) head = std::min(head, outlook != nullptr ? outlook->task(task).head : 0);
    add(node.timeline.ready(job), head);
  }
  for (int station = 0; station < shop_.stationCount(); ++station)
    describeStation(station, node, placed, outlook);
}

bool Memory::dominates(std::uint64_t set, const Node& node, const Placed& placed, const Outlook* outlook,
                       double cost, double cutoff, Context& context) {
  constexpr int kMostLabels = 512;
  label_.assign(1, cost);
  needs_.assign(1, cost);
  describe(node, placed, outlook);
  const int times = countOf(label_);
  label_.insert(label_.end(), learnt_.begin(), learnt_.end());
  const int width = countOf(label_);

  const bool room = bytesUsed_ < bytes_;
  const auto found = room ? labels_.try_emplace(set).first : labels_.find(set);
  if (found == labels_.end()) return false;
  std::vector<double>& labels = found->second;
  const bool largest = takesMaximum(shop_.goal);
  const double delayPerCost = largest || countsLateJobs(shop_.goal) || openWeight_ == 0 ? 0 : 1 / openWeight_;
  context.spend(60 + 8 * width + 6 * countOf(labels) / width);
  int weaker = kNone;
  for (int at = countOf(labels) - width; at >= 0; at -= width) {
    const double* old = &labels[at];
    if (largest ? old[0] < cutoff : old[0] <= cost) {
      const double delay = delayPerCost > 0 ? (cost - old[0]) * delayPerCost : 0;
      int place = 1;
      while (place < times && old[place] <= needs_[place] + delay) ++place;
      while (place >= times && place < width && old[place] <= label_[place]) ++place;
      if (place == width) return true;
    }
    if (weaker == kNone && std::equal(label_.begin(), label_.end(), old, std::less_equal<>())) weaker = at;
  }
  if (weaker == kNone && room && countOf(labels) < kMostLabels * width) {
    const double before = static_cast<double>(labels.capacity());
    labels.insert(labels.end(), label_.begin(), label_.end());
    bytesUsed_ += (static_cast<double>(labels.capacity()) - before) * sizeof(double) + (before == 0 ? 80 : 0);
    return false;
  }
  if (weaker == kNone) weaker = static_cast<int>(++evictions_ % (labels.size() / width)) * width;
  std::copy(label_.begin(), label_.end(), labels.begin() + weaker);
  return false;
}

}  // namespace schedlab::shop
