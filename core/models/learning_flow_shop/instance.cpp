#include "models/learning_flow_shop/instance.hpp"

#include <numeric>

#include "common/fields.hpp"
#include "common/learning.hpp"
#include "common/sequence.hpp"

namespace schedlab::learning_flow_shop {

Field truncationField() {
  return {.name = "truncation",
          .label = say("learningFlow.field.truncation"),
          .symbol = "b",
          .max = 1,
          .hint = say("learningFlow.truncation.hint")};
}

Instance::Instance(const InstanceData& data)
    : machineCount_(countOf(data.times.front())), weights_(data.column(fields::weight())) {
  for (const std::vector<double>& row : data.times) times_.insert(times_.end(), row.begin(), row.end());
  const double index = data.parameters.at(fields::learningIndex().name);
  const double truncation = data.parameters.at(truncationField().name);
  factors_ =
      keysOf(data.count, [&](int position) { return truncatedCurve(position + 1, index, truncation); });
  while (factor(flatFrom_) > lastFactor()) ++flatFrom_;
}

double Instance::totalTime(int job) const {
  const auto row = times(job);
  return std::accumulate(row.begin(), row.end(), 0.0);
}

double Instance::totalWeight() const {
  return std::accumulate(weights_.begin(), weights_.end(), 0.0);
}

}  // namespace schedlab::learning_flow_shop
