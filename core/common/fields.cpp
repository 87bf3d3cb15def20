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

Field times() {
  return {.name = "times", .label = {"Times", "加工时间"}, .symbol = "p", .type = FieldType::List};
}

Field weight() {
  return {.name = "weight", .label = {"Weight", "权重"}, .symbol = "w", .fallback = 1};
}

Field due() {
  return {.name = "due", .label = {"Due date", "交货期"}, .symbol = "d"};
}

Field learningIndex() {
  return {.name = "learningIndex",
          .label = {"Learning index", "学习因子"},
          .symbol = "a",
          .min = -limits::kValue,
          .max = 0,
          .hint = {"Learning makes later work shorter, so its index is negative: an 80% learning rate is "
                   "-0.322, and 0 means no learning.",
                   "学习使后面的加工变短，所以学习因子为负：80% 的学习率对应 -0.322，0 表示没有学习效应。"}};
}

Field size(Text label) {
  return countField("size", std::move(label), "n", limits::kItems, 10);
}

Field machines(int fallback) {
  return countField("machines", {"Machines", "机器数"}, "m", limits::kMachines, fallback);
}

Field Range::least() const {
  return {"min" + subject, {"Least " + label.en, "最小" + label.zh}, "", type, min, max, low};
}

Field Range::greatest() const {
  return {"max" + subject, {"Greatest " + label.en, "最大" + label.zh}, "", type, min, max, high};
}

std::vector<double> Range::draw(const Values& options, Random& random, int count) const {
  const std::string lowName = least().name;
  const std::string highName = greatest().name;
  const double from = options.at(lowName);
  const double to = options.at(highName);
  if (from > to) {
    throw Error(
        ErrorCode::InvalidInput, lowName,
        {lowName + " is " + written(from) + ", but must be at most " + highName + ", which is " +
             written(to) + ".",
         lowName + " 为 " + written(from) + "，但不能大于 " + highName + "（" + written(to) + "）。"});
  }
  std::vector<double> values(count);
  for (double& value : values) {
    value = type == FieldType::Integer ? random.between(static_cast<int>(from), static_cast<int>(to))
                                       : random.uniform(from, to);
  }
  return values;
}

}  // namespace schedlab::fields
