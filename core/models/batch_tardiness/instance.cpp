#include "models/batch_tardiness/instance.hpp"

#include <algorithm>
#include <numeric>

#include "common/checks.hpp"
#include "common/fields.hpp"

namespace schedlab::batch_tardiness {

std::vector<int> Instance::sizes() const {
  std::vector<int> values(batches.size());
  for (int batch = 0; batch < size(); ++batch) values[batch] = batches[batch].size;
  return values;
}

Field unitTimeField() {
  return {.name = "unitTime", .label = say("tardiness.field.unitTime"), .symbol = "P"};
}

Field batchSizeField() {
  return {.name = "size",
          .label = say("tardiness.field.size"),
          .symbol = "q",
          .type = FieldType::Integer,
          .min = 1,
          .max = limits::kUnits,
          .excess = ErrorCode::TooLarge};
}

int totalUnitsOf(const std::vector<double>& sizes, const std::string& path) {
  const double total = std::accumulate(sizes.begin(), sizes.end(), 0.0);
  checkCount(total, limits::kUnits, path, say("tardiness.units"));
  return static_cast<int>(total);
}

Instance read(const InstanceData& data) {
  const std::vector<double> sizes = data.column(batchSizeField());
  const std::vector<double> dues = data.column(fields::due());
  const std::vector<double> weights = data.column(fields::weight());
  const int total = totalUnitsOf(sizes, "batches");
  std::vector<Batch> batches(data.count);
  for (int j = 0; j < data.count; ++j) batches[j] = {static_cast<int>(sizes[j]), dues[j], weights[j]};
  return {std::move(batches), total,
          UnitClock(data.parameters.at("unitTime"), data.parameters.at("learningIndex"), total)};
}

Instance tabulated(Instance instance, Context& context, double readings) {
  // A longer table would miss the cache, and be little quicker than the formula.
  constexpr double kMostEntries = 1 << 20;
  constexpr int kStride = 1 << 12;
  const int last = static_cast<int>(std::min({static_cast<double>(instance.totalUnits), readings,
                                              kMostEntries, context.memoryLimit() / 8 / sizeof(double)}));
  for (int units = 0; units < last && !context.mustStop(); units += kStride) {
    const int count = std::min(kStride, last - units);
    context.spend(count * instance.costWork());
    instance.clock.tabulate(units + count);
  }
  return instance;
}

}  // namespace schedlab::batch_tardiness
