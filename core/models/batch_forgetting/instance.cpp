#include "models/batch_forgetting/instance.hpp"

#include <algorithm>

#include "common/fields.hpp"
#include "models/batch_forgetting/evaluator.hpp"

namespace schedlab::batch_forgetting {

Field transferField() {
  return {.name = "transfer",
          .label = say("forgetting.field.transfer"),
          .type = FieldType::Choice,
          .choices = {{"none", say("forgetting.transfer.none")},
                      {"partial", say("forgetting.transfer.partial")},
                      {"total", say("forgetting.transfer.total")}}};
}

Field incompressibilityField() {
  return {.name = "incompressibility",
          .label = say("forgetting.field.incompressibility"),
          .symbol = "M",
          .max = 1};
}

Field batchLearningIndexField() {
  Field field = fields::learningIndex();
  field.name = "batchLearningIndex";
  field.label = say("forgetting.field.batchLearningIndex");
  field.symbol = "b";
  field.optional = true;
  return field;
}

std::vector<int> Instance::batchSizes() const {
  std::vector<int> sizes(batches.size());
  for (int at = 0; at < batchCount(); ++at) sizes[at] = batches[at].size();
  return sizes;
}

bool Instance::hasEqualSizes() const {
  return std::all_of(batches.begin(), batches.end(),
                     [&](const Batch& batch) { return batch.size() == batches.front().size(); });
}

bool Instance::hasFixedLengths() const {
  const auto learnsNothing = [&](const Batch& batch) {
    return (transfer == Transfer::Total ? batch.learningIndex : batch.batchLearningIndex) == 0;
  };
  return transfer == Transfer::None || incompressibility == 1 ||
         std::all_of(batches.begin(), batches.end(), learnsNothing);
}

Instance read(const InstanceData& data) {
  Instance shop{.transfer = static_cast<Transfer>(static_cast<int>(data.parameters.at("transfer"))),
                .incompressibility = data.parameters.at("incompressibility")};
  const std::vector<double> indices = data.column(fields::learningIndex());
  shop.batches.reserve(data.count);
  for (int at = 0; at < data.count; ++at) {
    const auto batchIndex = data.cell("batchLearningIndex", at);
    if (!batchIndex && shop.transfer == Transfer::Partial) {
      const std::string path = "batches[" + std::to_string(at) + "].batchLearningIndex";
      throw Error(ErrorCode::InvalidInput, path, say("forgetting.missingIndex", {path}));
    }
    Batch batch{data.times[at], indices[at], batchIndex.value_or(0), ascending(data.times[at])};
    batch.alone = runOf(shop, batch, batch.jobs, 0);
    shop.jobCount += batch.size();
    shop.batches.push_back(std::move(batch));
  }
  return shop;
}

}  // namespace schedlab::batch_forgetting
