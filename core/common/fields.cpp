#include "common/fields.hpp"

#include <utility>

namespace schedlab::fields {
namespace {

Field countField(std::string name, Text label, std::string symbol, int max, int fallback) {
  return {.name = std::move(name),
          .label = std::move(label),
          .symbol = std::move(symbol),
          .type = FieldType::Integer,
          .min = 1,
          .max = static_cast<double>(max),
          .fallback = fallback,
          .excess = ErrorCode::TooLarge};
}

}  // namespace

Field time() {
  return {.name = "time", .label = say("field.time"), .symbol = "p"};
}

Field times() {
  return {.name = "times", .label = say("field.times"), .symbol = "p", .type = FieldType::List};
}

Field weight() {
  return {.name = "weight", .label = say("field.weight"), .symbol = "w", .fallback = 1};
}

Field due() {
  return {.name = "due", .label = say("field.due"), .symbol = "d"};
}

Field learningIndex() {
  return {.name = "learningIndex",
          .label = say("field.learningIndex"),
          .symbol = "a",
          .min = -limits::kValue,
          .max = 0,
          .hint = say("field.learningIndex.hint")};
}

Field station() {
  return {.name = "machine",
          .label = say("field.station"),
          .type = FieldType::Integer,
          .max = limits::kMachines - 1};
}

Field family() {
  return {.name = "family",
          .label = say("field.family"),
          .symbol = "f",
          .type = FieldType::Integer,
          .optional = true};
}

Field size(Text label) {
  return countField("size", std::move(label), "n", limits::kItems, 10);
}

Field machines(int fallback) {
  return countField("machines", say("field.machines"), "m", limits::kMachines, fallback);
}

Field Range::least() const {
  return {"min" + subject, say("field.least", {label}), "", type, min, max, low};
}

Field Range::greatest() const {
  return {"max" + subject, say("field.greatest", {label}), "", type, min, max, high};
}

std::vector<double> Range::draw(const Values& options, Random& random, int count) const {
  const std::string lowName = least().name;
  const std::string highName = greatest().name;
  const double from = options.at(lowName);
  const double to = options.at(highName);
  if (from > to) {
    throw invalid(lowName, say("field.upsideDown", {lowName, from, highName, to}));
  }
  std::vector<double> values(count);
  for (double& value : values) {
    value = type == FieldType::Integer ? random.between(static_cast<int>(from), static_cast<int>(to))
                                       : random.uniform(from, to);
  }
  return values;
}

}  // namespace schedlab::fields
