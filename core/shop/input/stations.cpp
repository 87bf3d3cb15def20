#include <algorithm>
#include <numeric>

#include "common/checks.hpp"
#include "shop/input/coherence.hpp"

namespace schedlab::shop {
namespace {

int parallelMachinesIn(const InstanceData& data) {
  const auto stated = data.parameter("machineCount");
  for (int job = 0; job < data.count; ++job) {
    const int length = countOf(data.times[job]);
    if (length == 0) continue;
    if (!stated || *stated == length) return length;
    throw invalid("machineCount",
                  say("input.machineCountDiffers", {*stated, entryPath("jobs", job), length}));
  }
  if (stated) return static_cast<int>(*stated);
  if (data.namedStations.value_or(0) == 0) throw invalid("machineCount", say("input.noMachineCount"));
  return *data.namedStations;
}

int routedStationsIn(const InstanceData& data) {
  int count = 0;
  for (const RouteOption& option : data.options)
    count = std::max(count, static_cast<int>(option.machine) + 1);
  if (!data.namedStations) {
    for (const auto& [name, list] : data.lists) count = std::max(count, countOf(list));
    return count;
  }
  const int named = *data.namedStations;
  for (int job = 0; job < data.count && count > named; ++job) {
    for (int step = 0; step < countOf(data.routes[job]); ++step) {
      for (int at = data.routes[job][step].firstOption; at < data.routes[job][step].endOption; ++at) {
        if (data.options[at].machine < named) continue;
        const std::string path = optionPath(data, job, step, at) + ".machine";
        throw invalid(path, say("input.noSuchStation", {path, data.options[at].machine, named}));
      }
    }
  }
  return named;
}

int stationsIn(const InstanceData& data, Layout layout) {
  if (layout == Layout::SingleMachine) return 1;
  if (layout == Layout::ParallelMachines) return parallelMachinesIn(data);
  return layout == Layout::JobShop ? routedStationsIn(data) : countOf(data.times.front());
}

}  // namespace

int checkedStationCount(const InstanceData& data, Layout layout) {
  const int count = stationsIn(data, layout);
  for (const auto& [name, list] : data.lists) {
    if (countOf(list) != count) throw invalid(name, say("input.listByStation", {name, countOf(list), count}));
    checkCount(name == "copies" ? std::accumulate(list.begin(), list.end(), 0.0) : count, limits::kMachines,
               name, say("noun.machines"));
  }
  checkCount(count, limits::kMachines, "machines", say("noun.machines"));
  return count;
}

}  // namespace schedlab::shop
