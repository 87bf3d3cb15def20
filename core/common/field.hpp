#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "common/error.hpp"
#include "common/limits.hpp"

namespace schedlab {

/// The last four are for features only: true or false, a list of jobs, an object of `fields`, and setup
/// tables.
enum class FieldType { Number, Integer, List, Choice, Flag, Indices, Group, Tables };

struct Choice {
  std::string value;
  Text label;
};

/// A parameter, a column of items or an option. The checks, the catalog and the forms all read it.
struct Field {
  std::string name;
  Text label;
  std::string symbol{};
  FieldType type = FieldType::Number;
  double min = 0;
  double max = limits::kValue;
  std::optional<double> fallback{};
  /// An absent value without a fallback is left for the model to judge.
  bool optional = false;
  /// Said after a value that is too high.
  Text hint{};
  /// A choice's value is its index here.
  std::vector<Choice> choices{};
  /// What passing `max` is: a size limit gives `TooLarge`.
  ErrorCode excess = ErrorCode::InvalidInput;

  /// A list's numbers are whole.
  bool whole = false;
  std::vector<Field> fields{};

  bool isWhole() const { return whole || type == FieldType::Integer; }
  bool accepts(double value) const;

  /// Says what is wrong with a value that it does not accept.
  Error refusal(double value, const std::string& path) const;

  Error missing(const std::string& path) const;

  Field withFallback(double value) const;
};

using Values = std::map<std::string, double>;

/// The given values, checked, with fallbacks for the absent ones. `prefix` starts the path in errors.
Values resolved(const std::vector<Field>& fields, const Values& given, const std::string& prefix = "");

}  // namespace schedlab
