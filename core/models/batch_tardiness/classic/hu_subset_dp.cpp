#include "models/batch_tardiness/engine/level_bound.hpp"
#include "models/batch_tardiness/solvers.hpp"
#include "search/subset_dp.hpp"

namespace schedlab::batch_tardiness {

/// Hu, Wu, Wu and Yang: f(δ ∪ {j}) = min f(δ) + w max(0, F(total - size(δ)) - d), over the sets δ of
/// batches that come last.
Solution huSubsetDp(const Instance& instance, Context& context) {
  // A bound that closed the gap would end the run before a trace has any table to show.
  if (context.tracing()) {
    context.offer(inputOrder(instance.size()));
  } else {
    offerQuickStart(instance, context);
  }
  const Instance quick = tabulated(instance, context, std::ldexp(instance.size(), instance.size() - 1));
  const auto costsIn = [&](int /*count*/, int unitsInSet) {
    const int before = quick.totalUnits - unitsInSet;
    return [&quick, before](int batch) { return quick.cost(batch, before + quick.batches[batch].size); };
  };
  const double bound = levelBound(quick, context);
  if (!context.tracing()) context.raiseBound(bound);
  Solution solution = subsetDp(instance.sizes(), Side::Back, costsIn, context);
  context.raiseBound(bound);
  return solution.proof ? solution : context.solution();
}

}  // namespace schedlab::batch_tardiness
