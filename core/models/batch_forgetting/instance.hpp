#pragma once

#include <vector>

#include "common/instance_data.hpp"
#include "common/sequence.hpp"

namespace schedlab::batch_forgetting {

/// How much learning carries over from batch to batch. In the order of the field's choices.
enum class Transfer { None, Partial, Total };

Field transferField();
Field incompressibilityField();
Field batchLearningIndexField();

/// Some jobs in a row, starting at time 0.
struct Run {
  double length = 0;
  /// The sum of their completion times.
  double flow = 0;
};

struct Batch {
  int size() const { return countOf(times); }

  std::vector<double> times;
  double learningIndex = 0;
  double batchLearningIndex = 0;
  /// Its jobs, shortest first: the best order under every transfer.
  Sequence jobs{};
  /// That order when the batch runs alone: P and C.
  Run alone{};
};

/// 1 | batches, DeJong learning, forgetting | ΣΣ C.
struct Instance {
  int batchCount() const { return countOf(batches); }
  std::vector<int> batchSizes() const;
  bool hasEqualSizes() const;
  /// Whether each batch is as long in every place.
  bool hasFixedLengths() const;

  Transfer transfer = Transfer::None;
  double incompressibility = 0;
  std::vector<Batch> batches{};
  int jobCount = 0;
};

Instance read(const InstanceData& data);

}  // namespace schedlab::batch_forgetting
