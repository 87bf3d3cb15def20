#include <algorithm>

#include "shop/input/coherence.hpp"

namespace schedlab::shop {
namespace {

void checkSquare(const SetupData& table, const std::string& path) {
  const int families = countOf(table.times);
  if (families == 0) throw invalid(path + ".times", say("input.emptySetups", {path + ".times"}));
  const auto checkRow = [&](const std::vector<double>& row, const std::string& place) {
    if (countOf(row) != families)
      throw invalid(place, say("input.setupRow", {place, countOf(row), families}));
  };
  for (int row = 0; row < families; ++row) checkRow(table.times[row], entryPath(path + ".times", row));
  if (table.first) checkRow(*table.first, path + ".first");
}

Error familyWithoutRow(const InstanceData& data, const Task& task, int table) {
  const std::string job = entryPath("jobs", task.job);
  const std::string times = entryPath("setups", table) + ".times";
  const int rows = countOf(data.setups[table].times);
  const bool onStep = !data.routes.empty() && data.routes[task.job][task.step].family != kNoValue;
  const std::string path = (onStep ? entryPath(job + ".operations", task.step) : job) + ".family";
  if (onStep || data.cell("family", task.job)) {
    return invalid(path, say("input.familyWithoutRow", {path, task.family, times, rows}));
  }
  // Where no job names a family, the table was meant to have a row for each job.
  const bool anyNamed = data.columns.contains("family");
  return invalid(anyNamed ? path : times, say("input.jobWithoutRow", {job, task.family, times, rows}));
}

}  // namespace

std::vector<int> checkedSetupTables(const InstanceData& data, int stations) {
  std::vector<int> tables(stations, kNone);
  int shared = kNone;
  for (int index = 0; index < countOf(data.setups); ++index) {
    const SetupData& table = data.setups[index];
    const std::string path = entryPath("setups", index);
    const std::string machine = path + ".machine";
    checkSquare(table, path);
    if (table.machine >= stations)
      throw invalid(machine, say("input.noSuchStation", {machine, table.machine, stations}));
    int& slot = table.machine == kNoValue ? shared : tables[static_cast<int>(table.machine)];
    if (slot != kNone) throw invalid(machine, say("input.twoSetupTables", {path, entryPath("setups", slot)}));
    slot = index;
  }
  std::replace(tables.begin(), tables.end(), kNone, shared);
  return tables;
}

void checkFamilies(const InstanceData& data, const Shop& shop) {
  if (data.setups.empty()) return;
  const auto rowsOf = [&](int table) {
    return table == kNone ? limits::kValue + 1 : shop.setupTables[table].familyCount;
  };
  std::vector<int> smallestTable(shop.stationCount(), kNone);
  for (const Machine& machine : shop.machines) {
    int& smallest = smallestTable[machine.station];
    if (rowsOf(machine.setupTable) < rowsOf(smallest)) smallest = machine.setupTable;
  }
  for (const Task& task : shop.tasks) {
    for (int option = task.firstOption; option < task.endOption; ++option) {
      const int table = smallestTable[shop.stationOf(option)];
      if (task.family >= rowsOf(table)) throw familyWithoutRow(data, task, table);
    }
  }
}

}  // namespace schedlab::shop
