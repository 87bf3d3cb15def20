#include <algorithm>

#include "models/batch_tardiness/engine/dominance.hpp"
#include "models/batch_tardiness/solvers.hpp"
#include "search/assignment.hpp"

namespace schedlab::batch_tardiness {
namespace {

/// No batch among the first `count` is followed by a shorter or a heavier one.
bool isAgreeable(const Instance& instance, const Sequence& sequence, int count) {
  const auto disagree = [&](int first, int second) {
    const Batch& one = instance.batches[first];
    const Batch& other = instance.batches[second];
    return one.size > other.size || one.weight < other.weight;
  };
  return std::adjacent_find(sequence.begin(), sequence.begin() + count, disagree) == sequence.begin() + count;
}

bool noneIsEarly(const Instance& instance, const Sequence& sequence) {
  int units = 0;
  return std::all_of(sequence.begin(), sequence.end(), [&](int item) {
    const Batch& batch = instance.batches[item];
    units += batch.size;
    return batch.weight == 0 || instance.clock(units) >= batch.due;
  });
}

std::optional<Solution> byDueDates(const Instance& instance) {
  const Sequence ranked = rankOrder(instance);
  if (!isAgreeable(instance, ranked, contestedCount(instance, ranked))) return std::nullopt;
  return Solution{ranked, Proof{"agreeable-due-dates", say("proof.agreeableDueDates")}};
}

/// Σ wT is never below Σ w (C - d), and Smith's order minimises that without learning, or if it is agreeable.
std::optional<Solution> bySmithsRule(const Instance& instance) {
  const Sequence sequence = sortedBy(instance.size(), [&](int item) {
    return ratio(instance.batches[item].size, instance.batches[item].weight);
  });
  const bool minimises = instance.clock.isLinear() || isAgreeable(instance, sequence, instance.size());
  if (!minimises || !noneIsEarly(instance, sequence)) return std::nullopt;
  return Solution{sequence, Proof{"none-early", say("proof.noneEarly")}};
}

std::optional<Solution> byAssignment(const Instance& instance, Context& context) {
  const int size = instance.batches.front().size;
  const auto differs = [&](const Batch& batch) { return batch.size != size; };
  if (std::any_of(instance.batches.begin(), instance.batches.end(), differs)) return std::nullopt;
  const auto ends =
      keysOf(instance.size(), [&](int position) { return instance.clock((position + 1) * size); });
  // No optimum pays more for one batch than a known sequence does for all. The cap keeps far larger
  // costs from drowning the small ones in rounding.
  const double cap = 2 * context.bestObjective();
  const auto costsOf = [&](int item, std::span<double> costs) {
    context.spend(2 * instance.size());
    for (int at = 0; at < instance.size(); ++at)
      costs[at] = std::min(instance.batches[item].costAt(ends[at]), cap);
  };
  Sequence sequence;
  context.phase(context.workLeft() / 2, [&] { sequence = assign(context.best(), costsOf, context); });
  if (sequence.empty()) return std::nullopt;
  return Solution{sequence, Proof{"equal-sizes", say("proof.equalSizes")}};
}

}  // namespace

std::optional<Solution> solveSpecialCase(const Instance& instance, Context& context) {
  if (auto solution = byDueDates(instance)) return solution;
  if (auto solution = bySmithsRule(instance)) return solution;
  return byAssignment(instance, context);
}

}  // namespace schedlab::batch_tardiness
