#include "models/learning_flow_shop/generator.hpp"

#include "common/checks.hpp"
#include "common/fields.hpp"
#include "models/learning_flow_shop/instance.hpp"

namespace schedlab::learning_flow_shop {
namespace {

fields::Range generatedTimes() {
  return fields::timeRange(1, 100);
}

fields::Range generatedWeights() {
  return {.subject = "Weight", .label = say("papers.weights"), .low = 1, .high = 50};
}

}  // namespace

std::vector<Field> generatorOptions() {
  return {fields::size(say("papers.jobCount")),
          fields::machines(2),
          fields::learningIndex().withFallback(-0.2),
          truncationField().withFallback(0.7),
          generatedTimes().least(),
          generatedTimes().greatest(),
          generatedWeights().least(),
          generatedWeights().greatest()};
}

InstanceData generate(const Values& options, Random& random) {
  InstanceData data{.count = static_cast<int>(options.at("size"))};
  checkOperations(data.count * options.at("machines"), "size");
  for (const Field& field : {fields::learningIndex(), truncationField()}) {
    data.parameters[field.name] = options.at(field.name);
  }
  const fields::Range times = generatedTimes();
  for (int job = 0; job < data.count; ++job) {
    data.times.push_back(times.draw(options, random, static_cast<int>(options.at("machines"))));
  }
  data.setColumn(fields::weight(), generatedWeights().draw(options, random, data.count));
  return data;
}

}  // namespace schedlab::learning_flow_shop
