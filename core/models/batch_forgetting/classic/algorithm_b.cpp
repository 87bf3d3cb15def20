#include <algorithm>

#include "models/batch_forgetting/engine/assignments.hpp"
#include "models/batch_forgetting/evaluator.hpp"
#include "models/batch_forgetting/solvers.hpp"

namespace schedlab::batch_forgetting {

/// The paper's algorithm B, for partial transfer. A batch delays the jobs of all later batches. With
/// unequal sizes their number is not known, and the mean size of the other batches stands in.
Solution algorithmB(const Instance& shop, Context& context) {
  const int count = shop.batchCount();
  return assignBatches(shop, context, 40, [&](int at, int position) {
    const Batch& batch = shop.batches[at];
    const double laterJobs =
        (count - 1.0 - position) * (shop.jobCount - batch.size()) / std::max(count - 1, 1);
    return PlaceCost{batchFactor(shop, batch, position), batch.alone, laterJobs};
  });
}

}  // namespace schedlab::batch_forgetting
