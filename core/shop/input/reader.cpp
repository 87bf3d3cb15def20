#include "shop/input/reader.hpp"

#include <algorithm>
#include <functional>

#include "common/checks.hpp"
#include "common/measures.hpp"
#include "shop/goal.hpp"
#include "shop/input/coherence.hpp"

namespace schedlab::shop {
namespace {

template <class Enum>
Enum choiceIn(const InstanceData& data, const std::string& name) {
  return static_cast<Enum>(static_cast<int>(data.parameter(name).value_or(0)));
}

/// Each job takes one time on all the parallel machines, however it was written.
bool machinesAreIdentical(const InstanceData& data) {
  return std::all_of(data.times.begin(), data.times.end(), [](const std::vector<double>& times) {
    return std::adjacent_find(times.begin(), times.end(), std::not_equal_to()) == times.end();
  });
}

void addStations(Shop& shop, const InstanceData& data) {
  const int count = checkedStationCount(data, shop.layout);
  const std::vector<int> tables = checkedSetupTables(data, count);
  const auto listed = [&](const std::string& name, double fallback) {
    return data.lists.contains(name) ? data.lists.at(name) : std::vector<double>(count, fallback);
  };
  const std::vector<double> available = listed("available", 0);
  const std::vector<double> copies = listed("copies", 1);
  if (shop.layout == Layout::ParallelMachines && machinesAreIdentical(data)) {
    shop.addStation(count);
    for (int at = 0; at < count; ++at) shop.machines[at] = {0, available[at], tables[at]};
  } else {
    for (int at = 0; at < count; ++at)
      shop.addStation(static_cast<int>(copies[at]), available[at], tables[at]);
  }
  for (const SetupData& given : data.setups) {
    SetupTable& table = shop.setupTables.emplace_back(SetupTable{countOf(given.times)});
    table.times.reserve(given.times.size() * given.times.size());
    for (const std::vector<double>& row : given.times)
      table.times.insert(table.times.end(), row.begin(), row.end());
    if (given.first) table.first = *given.first;
  }
}

void addRoute(Shop& shop, const InstanceData& data, int job, int family) {
  for (int step = 0; step < countOf(data.routes[job]); ++step) {
    const RouteStep& operation = data.routes[job][step];
    shop.addTask(step, operation.family == kNoValue ? family : static_cast<int>(operation.family));
    for (int at = operation.firstOption; at < operation.endOption; ++at) {
      shop.addOption(static_cast<int>(data.options[at].machine), data.options[at].time);
    }
  }
}

void addTimes(Shop& shop, const InstanceData& data, int job, int family) {
  const bool oneTask = shop.layout == Layout::SingleMachine || shop.layout == Layout::ParallelMachines;
  const std::optional<double> everywhere = oneTask ? data.cell("time", job) : std::nullopt;
  const int optionsBefore = shop.optionCount();
  if (oneTask) shop.addTask(0, family);
  for (int station = 0; station < shop.stationCount(); ++station) {
    const double time = everywhere ? *everywhere : data.times[job][station];
    if (time == kNoValue) continue;
    if (!oneTask) shop.addTask(station, family);
    shop.addOption(station, time);
  }
  if (shop.optionCount() > optionsBefore) return;
  const std::string name = entryPath("jobs", job);
  throw invalid(name + ".times", say("input.noMachineForJob", {name}));
}

void checkCombination(const Shop& shop) {
  const auto hasDueDate = [](const Job& job) { return job.due < kInfinity; };
  if (readsDueDates(shop.goal) && std::none_of(shop.jobs.begin(), shop.jobs.end(), hasDueDate)) {
    throw invalid("objective", say("input.noDueDates", {kObjectiveIds[static_cast<int>(shop.goal)]}));
  }
  if (!shop.preemptive) return;
  const auto refuse = [](const Filling& other) {
    return invalid("preemptive", say("input.preemptiveWith", {other}));
  };
  if (shop.has(kSetups)) throw refuse("setups");
  if (shop.has(kLearning)) throw refuse("learning");
  if (shop.layout != Layout::ParallelMachines) return;
  const auto refuseParallel = [&](const Filling& other) {
    return invalid("preemptive", say("twoSentences", {refuse(other).text, say("input.preemptiveParallel")}));
  };
  if (shop.stationCount() > 1) throw refuseParallel(say("input.unequalMachines"));
  if (shop.goal != Goal::Makespan) throw refuseParallel(kObjectiveIds[static_cast<int>(shop.goal)]);
  if (shop.has(kReleases)) throw refuseParallel("release");
  if (shop.has(kPrecedence)) throw refuseParallel("after");
  if (shop.has(kAvailability)) throw refuseParallel("available");
}

}  // namespace

Goal goalOf(const InstanceData& data) {
  return choiceIn<Goal>(data, "objective");
}

bool hasOnlyTimes(const InstanceData& data) {
  return data.parameters.empty() && data.columns.empty() && data.lists.empty() && data.setups.empty();
}

Shop readShop(const InstanceData& data, Layout layout) {
  Shop shop;
  shop.layout = layout;
  shop.goal = goalOf(data);
  shop.buffers = choiceIn<Buffers>(data, "buffers");
  shop.preemptive = data.parameter("preemptive").value_or(0) != 0;
  shop.learning = {choiceIn<Curve>(data, "learning.curve"), data.parameter("learning.index").value_or(0),
                   data.parameter("learning.floor").value_or(0)};
  addStations(shop, data);
  std::vector<std::vector<int>> after = checkedPrecedence(data);
  const int options = layout == Layout::JobShop ? countOf(data.options) : data.count * shop.stationCount();
  checkOperations(options, "jobs");
  shop.reserveOptions(options);
  shop.tasks.reserve(layout == Layout::ParallelMachines ? data.count : options);
  for (int job = 0; job < data.count; ++job) {
    shop.addJob({data.cell("release", job).value_or(0), data.cell("due", job).value_or(kInfinity),
                 data.cell("weight", job).value_or(1), std::move(after[job])});
    const int family = static_cast<int>(data.cell("family", job).value_or(job));
    (layout == Layout::JobShop ? addRoute : addTimes)(shop, data, job, family);
  }
  checkFamilies(data, shop);
  shop.finish();
  checkCombination(shop);
  return shop;
}

}  // namespace schedlab::shop
