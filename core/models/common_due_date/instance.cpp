#include "models/common_due_date/instance.hpp"

#include <numeric>

#include "common/fields.hpp"
#include "common/learning.hpp"

namespace schedlab::common_due_date {

Field workExponentField() {
  return {.name = "workExponent", .label = say("dueDate.field.workExponent"), .symbol = "θ₁", .min = 1};
}

Field learningIndexField() {
  Field field = fields::learningIndex();
  field.symbol = "θ₂";
  return field;
}

Field setupRateField() {
  return {.name = "setupRate", .label = say("dueDate.field.setupRate"), .symbol = "c"};
}

Field timeField() {
  return {.name = "time", .label = say("dueDate.field.time"), .symbol = "a"};
}

Field penaltyField() {
  return {.name = "penalty", .label = say("dueDate.field.penalty"), .symbol = "α"};
}

Field awardField() {
  return {.name = "award", .label = say("dueDate.field.award"), .symbol = "β"};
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
