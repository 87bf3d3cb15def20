#pragma once

#include "models/batch_forgetting/classic/steps.hpp"
#include "models/batch_forgetting/solvers.hpp"
#include "search/assignment.hpp"

namespace schedlab::batch_forgetting {

/// Assigns batches to positions at the `PlaceCost` of `costOf(batch, position)`, which takes `cellWork`.
/// With equal sizes the costs add up to the objective, so the cheapest assignment is optimal.
template <class Cost>
Solution assignBatches(const Instance& shop, Context& context, Work cellWork, Cost costOf) {
  const bool exact = shop.hasEqualSizes();
  context.offer(byLengthPerJob(shop));
  const auto costsOf = [&](int batch, std::span<double> costs) {
    for (int at = 0; at < countOf(costs) && !context.spend(cellWork); ++at)
      costs[at] = costOf(batch, at).total();
  };
  Solution solution;
  context.untraced([&] { solution.sequence = assign(context.best(), costsOf, context); });
  if (solution.sequence.empty()) {
    if (exact) context.untraced([&] { startWithBound(shop, context); });
    return context.solution();
  }
  if (exact) solution.proof = Proof{"assignment", say("proof.assignment")};
  if (context.tracing()) tellAssignment(shop, costOf, solution, context);
  return solution;
}

}  // namespace schedlab::batch_forgetting
