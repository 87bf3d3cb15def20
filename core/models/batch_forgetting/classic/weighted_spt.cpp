#include "models/batch_forgetting/classic/steps.hpp"
#include "models/batch_forgetting/solvers.hpp"

namespace schedlab::batch_forgetting {

Proof proofBySmith() {
  return {"smith", say("proof.smith")};
}

std::vector<double> lengthsPerJob(const Instance& shop) {
  return keysOf(shop.batchCount(),
                [&](int at) { return shop.batches[at].alone.length / shop.batches[at].size(); });
}

/// Smith (1956), with each batch as one job that weighs as much as it has jobs.
Solution weightedSpt(const Instance& shop, Context& context) {
  Solution solution{byLengthPerJob(shop)};
  if (shop.hasFixedLengths()) solution.proof = proofBySmith();
  if (context.tracing()) tellWeightedSpt(shop, solution, context);
  return solution;
}

}  // namespace schedlab::batch_forgetting
