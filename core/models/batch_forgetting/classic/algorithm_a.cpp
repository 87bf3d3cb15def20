#include "models/batch_forgetting/classic/steps.hpp"
#include "models/batch_forgetting/solvers.hpp"

namespace schedlab::batch_forgetting {

/// The paper's algorithm A: the shortest batch goes first. It overlooks that a batch with more jobs
/// loses more by waiting.
Solution algorithmA(const Instance& shop, Context& context) {
  const auto lengths = keysOf(shop.batchCount(), [&](int at) { return shop.batches[at].alone.length; });
  Solution solution{ascending(lengths)};
  if (shop.transfer == Transfer::None && shop.hasEqualSizes()) solution.proof = proofBySmith();
  if (context.tracing()) tellAlgorithmA(shop, lengths, solution, context);
  return solution;
}

}  // namespace schedlab::batch_forgetting
