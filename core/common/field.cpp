#include "common/field.hpp"

#include <cmath>

namespace schedlab {

bool Field::accepts(double value) const {
  if (type == FieldType::Choice) return value >= 0 && value < static_cast<double>(choices.size());
  return value >= min && value <= max && (type != FieldType::Integer || value == std::floor(value));
}

Error Field::refusal(double value, const std::string& path) const {
  if (!std::isfinite(value)) {
    return {
        ErrorCode::InvalidInput, path, {path + " must be a finite number.", path + " 必须是有限的数值。"}};
  }
  const auto because = [&](ErrorCode code, const Text& rule, const Text& more = {}) {
    return Error(code, path,
                 {path + " is " + written(value) + ", but must be " + rule.en + "." +
                      (more.en.empty() ? "" : " " + more.en),
                  path + " 为 " + written(value) + "，但必须" + rule.zh + "。" + more.zh});
  };
  if (value < min) {
    return because(min == -limits::kValue ? ErrorCode::TooLarge : ErrorCode::InvalidInput,
                   {"at least " + written(min), "不小于 " + written(min)});
  }
  if (value > max) {
    return because(max == limits::kValue ? ErrorCode::TooLarge : excess,
                   {"at most " + written(max), "不大于 " + written(max)}, hint);
  }
  return because(ErrorCode::InvalidInput, {"a whole number", "是整数"});
}

Error Field::missing(const std::string& path) const {
  return {ErrorCode::InvalidInput,
          path,
          {path + " (" + label.en + ") is missing. Give it a value.",
           "缺少 " + path + "（" + label.zh + "），请填写。"}};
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
