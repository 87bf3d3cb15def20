#include "models/batch_forgetting/solvers.hpp"
#include "search/rule.hpp"

namespace schedlab::batch_forgetting {
namespace {

Proof proofBySmith() {
  return {"smith", say("proof.smith")};
}

std::vector<double> lengthsPerJob(const Instance& shop) {
  return keysOf(shop.batchCount(),
                [&](int at) { return shop.batches[at].alone.length / shop.batches[at].size(); });
}

}  // namespace

Sequence byLengthPerJob(const Instance& shop) {
  return ascending(lengthsPerJob(shop));
}

/// The paper's algorithm A: the shortest batch goes first. It overlooks that a batch with more jobs
/// loses more by waiting.
Solution algorithmA(const Instance& shop, Context& context) {
  const auto length = [&](int at) { return shop.batches[at].alone.length; };
  Solution solution{sortByRule(context, "P", keysOf(shop.batchCount(), length))};
  if (shop.transfer == Transfer::None && shop.hasEqualSizes()) solution.proof = proofBySmith();
  return solution;
}

/// Smith (1956), with each batch as one job that weighs as much as it has jobs.
Solution weightedSpt(const Instance& shop, Context& context) {
  Solution solution{sortByRule(context, "P/n", lengthsPerJob(shop))};
  if (shop.hasFixedLengths()) solution.proof = proofBySmith();
  return solution;
}

}  // namespace schedlab::batch_forgetting
