#include "models/common_due_date/generator.hpp"

#include <numeric>

#include "common/fields.hpp"
#include "models/common_due_date/instance.hpp"

namespace schedlab::common_due_date {
namespace {

fields::Range generatedTimes() {
  return fields::timeRange(1, 100);
}

fields::Range generatedPenalties() {
  return {.subject = "Penalty", .label = say("dueDate.range.penalty"), .low = 1, .high = 10};
}

fields::Range generatedAwards() {
  return {.subject = "Award", .label = say("dueDate.range.award"), .low = 1, .high = 10};
}

}  // namespace

std::vector<Field> generatorOptions() {
  return {fields::size(say("papers.jobCount")),
          {.name = "tightness", .label = say("dueDate.field.tightness"), .fallback = 0.4},
          workExponentField().withFallback(1),
          learningIndexField().withFallback(-0.3),
          setupRateField().withFallback(0.2),
          generatedTimes().least(),
          generatedTimes().greatest(),
          generatedPenalties().least(),
          generatedPenalties().greatest(),
          generatedAwards().least(),
          generatedAwards().greatest()};
}

InstanceData generate(const Values& options, Random& random) {
  InstanceData data{.count = static_cast<int>(options.at("size"))};
  const std::vector<double> times = generatedTimes().draw(options, random, data.count);
  data.setColumn(timeField(), times);
  data.setColumn(penaltyField(), generatedPenalties().draw(options, random, data.count));
  data.setColumn(awardField(), generatedAwards().draw(options, random, data.count));
  for (const char* name : {"workExponent", "learningIndex", "setupRate"}) {
    data.parameters[name] = options.at(name);
  }
  data.parameters["due"] = options.at("tightness") * std::accumulate(times.begin(), times.end(), 0.0);
  return data;
}

}  // namespace schedlab::common_due_date
