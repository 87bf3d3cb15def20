#include "models/batch_tardiness/classic/steps.hpp"
#include "models/batch_tardiness/solvers.hpp"

namespace schedlab::batch_tardiness {

/// Hu, Wu, Wu and Yang: f(δ) is the least cost of the batches δ when they come last. Whichever of them
/// goes first starts when all other batches are done, so
///
///     f(δ) = min over j in δ of f(δ − j) + w max(0, F(total − size(δ) + size(j)) − d).
Solution huSubsetDp(const Instance& instance, Context& context) {
  const TableSteps steps(instance, context);
  Solution solution = withFallback(instance, context, [&](const Instance& quick) {
    const auto costsIn = [&](int /*count*/, int unitsInSet) {
      const int before = quick.totalUnits - unitsInSet;
      return [&quick, before](int batch) { return quick.cost(batch, before + quick.batches[batch].size); };
    };
    return subsetDp(quick.sizes(), Side::Back, costsIn, context,
                    [&](const SubsetEntry& entry) { steps.filled(entry); });
  });
  steps.finished(solution);
  return solution;
}

}  // namespace schedlab::batch_tardiness
