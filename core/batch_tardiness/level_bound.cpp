#include "batch_tardiness/level_bound.hpp"

#include <algorithm>

namespace schedlab::batch_tardiness {
namespace {

double weightPerUnit(const Batch& batch) {
  return batch.weight / batch.size;
}

/// A bound on Σ size × tardiness over the batches whose weight per unit reaches the level.
///
/// A set of them does best at the very start. There, Σ size × completion is the area under the clock,
/// which is the same in every order and at least that of the trapezoids, plus for each batch a
/// triangle that is no flatter than the clock's last unit. The sets tried are the earliest due.
double boundAtLevel(const Instance& instance, const std::vector<Batch>& byDue, double level) {
  const double leastSlope = instance.clock.timeOfUnit(instance.totalUnits);
  int units = 0;
  double start = 0;
  double lateness = 0;
  double most = 0;
  for (const Batch& batch : byDue) {
    if (weightPerUnit(batch) < level) continue;
    units += batch.size;
    const double end = instance.clock(units);
    const double completion = (start + end + batch.size * leastSlope) / 2;
    // The margin covers the rounding of a sum of 10,000 terms.
    lateness += batch.size * (completion * (1 - 1e-11) - batch.due);
    most = std::max(most, lateness);
    start = end;
  }
  return most;
}

}  // namespace

/// Σ wT is the integral, over levels θ, of Σ size × T over the batches with w / size ≥ θ.
double levelBound(const Instance& instance, Context& context) {
  constexpr int kMostLevels = 128;
  std::vector<Batch> byDue;
  std::vector<double> levels;
  double eachAlone = 0;
  for (const int item : sortedBy(instance.size(), [&](int j) { return instance.batches[j].due; })) {
    byDue.push_back(instance.batches[item]);
    levels.push_back(weightPerUnit(byDue.back()));
    eachAlone += instance.cost(item, byDue.back().size);
  }
  std::sort(levels.begin(), levels.end());

  double bound = 0;
  double below = 0;
  const int count = std::min(instance.size(), kMostLevels);
  for (int step = 1; step <= count && !context.spend(instance.size() * instance.costWork()); ++step) {
    // The steps shorten toward the top, where few batches hold a wide range of levels.
    const double share = 1 - static_cast<double>(step) / count;
    const double level = levels[step - 1 + static_cast<int>((1 - share * share) * (instance.size() - count))];
    bound += (level - below) * boundAtLevel(instance, byDue, level);
    below = level;
  }
  return std::max(bound, eachAlone * (1 - 1e-11));
}

}  // namespace schedlab::batch_tardiness
