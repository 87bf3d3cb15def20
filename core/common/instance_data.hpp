#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "common/field.hpp"
#include "common/tolerance.hpp"

namespace schedlab {

/// Stands for `null` among a job's times, and for a number that an operation or a table leaves out.
constexpr double kNoValue = -kInfinity;

struct RouteOption {
  double machine = 0;
  double time = 0;
};

/// An operation of a job shop.
struct RouteStep {
  /// Its options are those from `firstOption` up to `endOption` in `InstanceData::options`.
  int firstOption = 0;
  int endOption = 0;
  /// It was written as a list of `options`, rather than as a machine and a time.
  bool listed = false;
  double family = kNoValue;
};

struct SetupData {
  double machine = kNoValue;
  std::vector<std::vector<double>> times{};
  std::optional<std::vector<double>> first{};
};

/// An unchecked instance of any model, by field name. Each model reads it into a type of its own.
struct InstanceData {
  int count = 0;
  /// A key inside a group has its path, as in `learning.index`.
  Values parameters{};
  /// For each item field, a value or a gap for each item.
  std::map<std::string, std::vector<std::optional<double>>> columns{};
  /// Each item's list of times, in the models that have one.
  std::vector<std::vector<double>> times{};

  /// The keys that hold a number for each station.
  std::map<std::string, std::vector<double>> lists{};
  /// How many names `machines` lists.
  std::optional<int> namedStations{};
  std::vector<SetupData> setups{};
  /// Each job's `after`. Empty if no job has one.
  std::vector<std::vector<double>> after{};
  /// Each job's operations, in a job shop.
  std::vector<std::vector<RouteStep>> routes{};
  std::vector<RouteOption> options{};

  std::optional<double> parameter(const std::string& name) const {
    const auto found = parameters.find(name);
    return found == parameters.end() ? std::nullopt : std::optional(found->second);
  }

  std::optional<double> cell(const std::string& name, int item) const {
    const auto found = columns.find(name);
    return found == columns.end() ? std::nullopt : found->second[item];
  }

  /// The field's values, with its fallback, or else 0, in the gaps.
  std::vector<double> column(const Field& field) const {
    std::vector<double> values(count);
    for (int item = 0; item < count; ++item) {
      values[item] = cell(field.name, item).value_or(field.fallback.value_or(0));
    }
    return values;
  }

  void setColumn(const Field& field, const std::vector<double>& values) {
    columns[field.name].assign(values.begin(), values.end());
  }
};

/// The path of a list's entry, such as `setups[2]`.
inline std::string entryPath(const std::string& list, int index) {
  return list + "[" + std::to_string(index) + "]";
}

/// The path of an option's `machine` or `time`, without that last key.
inline std::string optionPath(const InstanceData& data, int job, int step, int option) {
  const RouteStep& operation = data.routes[job][step];
  const std::string path = entryPath(entryPath("jobs", job) + ".operations", step);
  return operation.listed ? entryPath(path + ".options", option - operation.firstOption) : path;
}

}  // namespace schedlab
