#include "common/checks.hpp"

namespace schedlab {
namespace {

/// The first job that has `times` sets their number.
void checkTimesByStation(const InstanceData& data, const ModelInfo& model) {
  int expected = 0;
  for (int item = 0; item < data.count; ++item) {
    const int length = countOf(data.times.at(item));
    if (length == 0 || length == expected) continue;
    const std::string path = model.pathOf(item, "times");
    if (expected > 0) throw invalid(path, say("check.raggedTimes", {path, length, expected}));
    checkCount(length, limits::kMachines, path, say("noun.machines"));
    expected = length;
  }
}

void checkTimeLists(const InstanceData& data, const ModelInfo& model) {
  double operations = 0;
  for (int item = 0; item < data.count; ++item) {
    const bool hasList = !data.times.at(item).empty();
    operations += countOf(data.times[item]);
    if (model.work == ItemWork::TimeOrTimes) {
      if (hasList != data.cell("time", item).has_value()) continue;
      const std::string job = entryPath(model.itemKey, item);
      throw invalid(job + ".time", say("check.timeOrTimes", {job}));
    }
    if (hasList) continue;
    const std::string path = model.pathOf(item, "times");
    throw invalid(path, say("check.noTimes", {path}));
  }
  if (model.stations != StationCount::One) checkTimesByStation(data, model);
  checkOperations(operations, model.itemKey);
}

void checkRouteLengths(const InstanceData& data, const ModelInfo& model) {
  for (int job = 0; job < data.count; ++job) {
    const std::vector<RouteStep>& route = data.routes.at(job);
    const auto path = [&] { return model.pathOf(job, "operations"); };
    if (route.empty()) throw invalid(path(), say("check.noOperations", {path()}));
    for (int step = 0; step < countOf(route); ++step) {
      if (route[step].firstOption < route[step].endOption) continue;
      const std::string options = entryPath(path(), step) + ".options";
      throw invalid(options, say("check.noOptions", {options}));
    }
  }
  checkOperations(countOf(data.options), model.itemKey);
}

}  // namespace

void checkSizes(const InstanceData& data, const ModelInfo& model) {
  if (data.count == 0) throw invalid(model.itemKey, say("check.noItems", {model.itemKey, model.itemNoun()}));
  checkCount(data.count, limits::kItems, model.itemKey, model.itemNoun());
  if (model.work == ItemWork::Times || model.work == ItemWork::TimeOrTimes) checkTimeLists(data, model);
  if (model.work == ItemWork::Operations) checkRouteLengths(data, model);
  double entries = 0;
  for (int table = 0; table < countOf(data.setups); ++table) {
    const auto& rows = data.setups[table].times;
    checkCount(countOf(rows), limits::kFamilies, entryPath("setups", table) + ".times", say("noun.families"));
    for (const std::vector<double>& row : rows) entries += countOf(row);
  }
  checkSetupEntries(entries, "setups");
}

void checkCount(double count, int limit, const std::string& path, const Text& things) {
  if (count > limit)
    throw Error(ErrorCode::TooLarge, path, say("check.tooMany", {path, count, things, limit}));
}

void checkOperations(double count, const std::string& path) {
  checkCount(count, limits::kOperations, path, say("noun.operations"));
}

void checkSetupEntries(double count, const std::string& path) {
  checkCount(count, limits::kSetupEntries, path, say("noun.setupEntries"));
}

}  // namespace schedlab
