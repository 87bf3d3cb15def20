#include "common/field.hpp"

#include <cmath>

namespace schedlab {

bool Field::accepts(double value) const {
  if (type == FieldType::Choice) return value >= 0 && value < static_cast<double>(choices.size());
  return value >= min && value <= max && (!isWhole() || value == std::floor(value));
}

Error Field::refusal(double value, const std::string& path) const {
  if (!std::isfinite(value)) return invalid(path, say("field.notFinite", {path}));
  if (value < min) {
    return {min == -limits::kValue ? ErrorCode::TooLarge : ErrorCode::InvalidInput, path,
            say("field.tooLow", {path, value, min})};
  }
  if (value > max) {
    const Text cause = say("field.tooHigh", {path, value, max});
    return {max == limits::kValue ? ErrorCode::TooLarge : excess, path,
            hint.en.empty() ? cause : say("twoSentences", {cause, hint})};
  }
  return invalid(path, say("field.notWhole", {path, value}));
}

Error Field::missing(const std::string& path) const {
  return invalid(path, say("field.missing", {path, label}));
}

Field Field::withFallback(double value) const {
  Field copy = *this;
  copy.fallback = value;
  return copy;
}

Values resolved(const std::vector<Field>& fields, const Values& given, const std::string& prefix) {
  Values values;
  for (const Field& field : fields) {
    if (const auto found = given.find(field.name); found != given.end()) {
      if (!field.accepts(found->second)) throw field.refusal(found->second, prefix + field.name);
      values[field.name] = found->second;
    } else if (field.fallback) {
      values[field.name] = *field.fallback;
    } else if (!field.optional) {
      throw field.missing(prefix + field.name);
    }
  }
  return values;
}

}  // namespace schedlab
