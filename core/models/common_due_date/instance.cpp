#include "models/common_due_date/instance.hpp"

#include <numeric>

#include "common/fields.hpp"
#include "common/learning.hpp"

namespace schedlab::common_due_date {

Field workExponentField() {
  return {.name = "workExponent", .label = {"Work exponent", "工作量学习指数"}, .symbol = "θ₁", .min = 1};
}

Field learningIndexField() {
  Field field = fields::learningIndex();
  field.symbol = "θ₂";
  return field;
}

Field setupRateField() {
  return {.name = "setupRate", .label = {"Setup rate", "安装时间系数"}, .symbol = "c"};
}

Field timeField() {
  return {.name = "time", .label = {"Normal time", "正常加工时间"}, .symbol = "a"};
}

Field penaltyField() {
  return {.name = "penalty", .label = {"Penalty", "延误罚因子"}, .symbol = "α"};
}

Field awardField() {
  return {.name = "award", .label = {"Award", "超前奖因子"}, .symbol = "β"};
}

Instance read(const InstanceData& data) {
  const std::vector<double> times = data.column(timeField());
  const double learningIndex = data.parameters.at("learningIndex");
  return {.due = data.parameters.at("due"),
          .workExponent = data.parameters.at("workExponent"),
          .setupRate = data.parameters.at("setupRate"),
          .times = times,
          .penalties = data.column(penaltyField()),
          .awards = data.column(awardField()),
          .totalTime = std::accumulate(times.begin(), times.end(), 0.0),
          .positionFactors = keysOf(data.count, [&](int at) { return powerCurve(at + 1, learningIndex); })};
}

}  // namespace schedlab::common_due_date
