#pragma once

#include <vector>

#include "common/field.hpp"
#include "common/random.hpp"

/// Fields that several models have.
namespace schedlab::fields {

Field time();
Field times();
Field weight();
Field due();
Field learningIndex();
/// The `machine` of an operation or a setup table.
Field station();
Field family();

/// The generator option `size`.
Field size(Text label);
Field machines(int fallback);

/// The generator options `minTime` and `maxTime`, for the subject "Time".
struct Range {
  std::string subject;
  /// In lower case, to follow "Least" and "Greatest".
  Text label;
  double low;
  double high;
  FieldType type = FieldType::Integer;
  double min = 0;
  double max = limits::kValue;

  Field least() const;
  Field greatest() const;

  /// `count` uniform draws from the range that the options give. Throws if it is upside down.
  std::vector<double> draw(const Values& options, Random& random, int count) const;
};

inline Range timeRange(double low, double high) {
  return {.subject = "Time", .label = say("field.range.time"), .low = low, .high = high};
}

}  // namespace schedlab::fields
