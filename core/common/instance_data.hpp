#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "common/field.hpp"

namespace schedlab {

/// An instance of any model, by field name. Each model reads it into a type of its own.
struct InstanceData {
  int count = 0;
  Values parameters{};
  /// For each item field, a value or a gap for each item.
  std::map<std::string, std::vector<std::optional<double>>> columns{};
  /// Each item's list of times, in the models that have one.
  std::vector<std::vector<double>> times{};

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

}  // namespace schedlab
