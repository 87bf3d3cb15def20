#include "models/batch_forgetting/generator.hpp"

#include <numeric>

#include "common/checks.hpp"
#include "common/fields.hpp"
#include "models/batch_forgetting/instance.hpp"

namespace schedlab::batch_forgetting {
namespace {

fields::Range generatedSizes() {
  return {.subject = "Jobs", .label = say("forgetting.range.jobs"), .low = 1, .high = 6, .min = 1};
}

fields::Range generatedTimes() {
  return fields::timeRange(1, 100);
}

fields::Range generatedIndices(std::string subject, Text label) {
  return {std::move(subject), std::move(label), -0.5, -0.1, FieldType::Number, -limits::kValue, 0};
}

fields::Range generatedJobIndices() {
  return generatedIndices("LearningIndex", say("forgetting.learningIndices"));
}

fields::Range generatedBatchIndices() {
  return generatedIndices("BatchLearningIndex", say("forgetting.batchLearningIndices"));
}

}  // namespace

std::vector<Field> generatorOptions() {
  std::vector<Field> options{fields::size(say("papers.batchCount")),
                             transferField().withFallback(static_cast<int>(Transfer::Partial)),
                             incompressibilityField().withFallback(0.5)};
  options.front().symbol = "m";
  for (const fields::Range& range :
       {generatedSizes(), generatedTimes(), generatedJobIndices(), generatedBatchIndices()}) {
    options.push_back(range.least());
    options.push_back(range.greatest());
  }
  return options;
}

InstanceData generate(const Values& options, Random& random) {
  InstanceData data{.count = static_cast<int>(options.at("size"))};
  for (const char* name : {"transfer", "incompressibility"}) data.parameters[name] = options.at(name);
  const std::vector<double> sizes = generatedSizes().draw(options, random, data.count);
  checkOperations(std::accumulate(sizes.begin(), sizes.end(), 0.0), "size");
  const fields::Range times = generatedTimes();
  for (const double size : sizes) data.times.push_back(times.draw(options, random, static_cast<int>(size)));
  data.setColumn(fields::learningIndex(), generatedJobIndices().draw(options, random, data.count));
  // Drawn under every transfer, so that the same batches can be tried with each.
  data.setColumn(batchLearningIndexField(), generatedBatchIndices().draw(options, random, data.count));
  return data;
}

}  // namespace schedlab::batch_forgetting
