#include "models/batch_forgetting/evaluator.hpp"
#include "models/batch_forgetting/solvers.hpp"

namespace schedlab::batch_forgetting {

void startWithBound(const Instance& shop, Context& context) {
  context.improve(context.usesHeuristics() ? byLengthPerJob(shop) : inputOrder(shop.batchCount()));
  if (shop.hasFixedLengths()) context.raiseBound(totalCompletion(shop, byLengthPerJob(shop)));
  if (context.lowerBound() > -kInfinity) return;
  const int count = shop.batchCount();
  std::vector<Run> runs(count);
  for (int at = 0; at < count; ++at) {
    runs[at] = runAt(shop, shop.batches[at], count - 1, shop.jobCount - shop.batches[at].size());
  }
  // With lengths that do not change, Smith's rule is optimal.
  double bound = 0;
  int laterJobs = shop.jobCount;
  for (const int at : sortedBy(count, [&](int at) { return runs[at].length / shop.batches[at].size(); })) {
    laterJobs -= shop.batches[at].size();
    bound += runs[at].flow + runs[at].length * laterJobs;
  }
  // No term is negative, and each job adds a few roundings of 1e-16.
  context.raiseBound(bound * (1 - 1e-15 * (shop.jobCount + 10)));
}

}  // namespace schedlab::batch_forgetting
