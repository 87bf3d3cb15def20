#include "models/batch_forgetting/evaluator.hpp"
#include "models/batch_forgetting/solvers.hpp"
#include "search/assignment.hpp"

namespace schedlab::batch_forgetting {
namespace {

/// Assigns batches to positions at `costOf(batch, position)`. With equal sizes that is the objective.
template <class Cost>
Solution assignBatches(const Instance& shop, Context& context, Work cellWork, Cost costOf) {
  const bool exact = shop.hasEqualSizes();
  context.offer(byLengthPerJob(shop));
  const auto costsOf = [&](int batch, std::span<double> costs) {
    for (int at = 0; at < countOf(costs) && !context.spend(cellWork); ++at) costs[at] = costOf(batch, at);
  };
  Solution solution{assign(context.best(), costsOf, context)};
  if (solution.sequence.empty()) {
    if (exact) startWithBound(shop, context);
    return context.solution();
  }
  if (exact) {
    solution.proof = Proof{"assignment", say("proof.assignment")};
  }
  return solution;
}

}  // namespace

/// The paper's algorithm B, for partial transfer. A batch delays the jobs of all later batches. With
/// unequal sizes their number is not known, and the mean size of the other batches stands in.
Solution algorithmB(const Instance& shop, Context& context) {
  const int count = shop.batchCount();
  return assignBatches(shop, context, 40, [&](int at, int position) {
    const Batch& batch = shop.batches[at];
    const double laterJobs =
        (count - 1.0 - position) * (shop.jobCount - batch.size()) / std::max(count - 1, 1);
    return batchFactor(shop, batch, position) * (batch.alone.flow + batch.alone.length * laterJobs);
  });
}

/// The paper's algorithm C, for total transfer and equal sizes, where the position tells how many jobs
/// come before a batch.
Solution algorithmC(const Instance& shop, Context& context) {
  const int size = shop.batches.front().size();
  return assignBatches(shop, context, 40 * size, [&](int at, int position) {
    const Run run = runAt(shop, shop.batches[at], position, position * size);
    return run.flow + run.length * (shop.jobCount - (position + 1) * size);
  });
}

}  // namespace schedlab::batch_forgetting
