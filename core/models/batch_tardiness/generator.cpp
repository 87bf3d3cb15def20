#include "models/batch_tardiness/generator.hpp"

#include <algorithm>

#include "common/fields.hpp"
#include "models/batch_tardiness/instance.hpp"

namespace schedlab::batch_tardiness {
namespace {

fields::Range generatedSizes() {
  return {.subject = "Size",
          .label = say("tardiness.range.size"),
          .low = 1,
          .high = 100,
          .min = batchSizeField().min,
          .max = batchSizeField().max};
}

fields::Range generatedWeights() {
  return {
      .subject = "Weight", .label = say("papers.weights"), .low = 0.5, .high = 1, .type = FieldType::Number};
}

fields::Range generatedDueShares() {
  return {.subject = "DueShare",
          .label = say("tardiness.range.dueShare"),
          .low = 0,
          .high = 1,
          .type = FieldType::Number};
}

}  // namespace

std::vector<Field> generatorOptions() {
  return {fields::size(say("papers.batchCount")),
          unitTimeField().withFallback(1),
          fields::learningIndex().withFallback(-0.01),
          generatedSizes().least(),
          generatedSizes().greatest(),
          generatedWeights().least(),
          generatedWeights().greatest(),
          generatedDueShares().least(),
          generatedDueShares().greatest()};
}

InstanceData generate(const Values& options, Random& random) {
  const double unitTime = options.at("unitTime");
  const double index = options.at("learningIndex");
  InstanceData data{.count = static_cast<int>(options.at("size")),
                    .parameters = {{"unitTime", unitTime}, {"learningIndex", index}}};
  const std::vector<double> sizes = generatedSizes().draw(options, random, data.count);
  const int total = totalUnitsOf(sizes, "size");
  const double end = UnitClock(unitTime, index, total)(total);
  std::vector<double> dues = generatedDueShares().draw(options, random, data.count);
  for (double& due : dues) due = std::min(due * end, limits::kValue);
  data.setColumn(batchSizeField(), sizes);
  data.setColumn(fields::due(), dues);
  data.setColumn(fields::weight(), generatedWeights().draw(options, random, data.count));
  return data;
}

}  // namespace schedlab::batch_tardiness
