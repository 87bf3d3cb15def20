#include "models/batch_forgetting/engine/assignments.hpp"
#include "models/batch_forgetting/evaluator.hpp"
#include "models/batch_forgetting/solvers.hpp"

namespace schedlab::batch_forgetting {

/// The paper's algorithm C, for total transfer and equal sizes, where the position tells how many jobs
/// come before a batch.
Solution algorithmC(const Instance& shop, Context& context) {
  const int size = shop.batches.front().size();
  return assignBatches(shop, context, 40 * size, [&](int at, int position) {
    const double laterJobs = shop.jobCount - (position + 1) * size;
    return PlaceCost{1, runAt(shop, shop.batches[at], position, position * size), laterJobs};
  });
}

}  // namespace schedlab::batch_forgetting
