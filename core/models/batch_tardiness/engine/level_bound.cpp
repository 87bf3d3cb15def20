#include "models/batch_tardiness/engine/level_bound.hpp"

#include <algorithm>

namespace schedlab::batch_tardiness {
namespace {

/// A bound on Σ size × tardiness over the batches whose weight per unit reaches the level. They do best
/// at the very start, and the clock is concave, so a batch's units end on average after its midpoint.
///
/// If each unit could be sent alone, the order of the due dates would be optimal: that is one bound.
/// The other is the lateness of the batches that are due first, whose sum hardly depends on their order.
/// There a batch ends after its midpoint by half its size in units, none shorter than the last unit.
double boundAtLevel(const Instance& instance, const std::vector<Batch>& byDue, double level) {
  // This covers the rounding of a sum of 10,000 terms.
  constexpr double kSafely = 1 - 1e-11;
  const double shortestUnit = instance.clock.timeOfUnit(instance.totalUnits);
  int units = 0;
  double start = 0;
  double unitTardiness = 0;
  double lateness = 0;
  double mostLateness = 0;
  for (const Batch& batch : byDue) {
    if (batch.weightPerUnit() < level) continue;
    units += batch.size;
    const double end = instance.clock(units);
    const double midpoint = (start + end) / 2;
    unitTardiness += batch.size * std::max(midpoint * kSafely - batch.due, 0.0);
    lateness += batch.size * ((midpoint + batch.size * shortestUnit / 2) * kSafely - batch.due);
    mostLateness = std::max(mostLateness, lateness);
    start = end;
  }
  return std::max(unitTardiness, mostLateness);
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
    levels.push_back(byDue.back().weightPerUnit());
    eachAlone += instance.cost(item, byDue.back().size);
  }
  std::sort(levels.begin(), levels.end());

  double bound = 0;
  double below = 0;
  const int count = std::min(instance.size(), kMostLevels);
  for (int step = 0; step < count && !context.spend(instance.size() * instance.costWork()); ++step) {
    // The steps shorten at both ends. At the bottom a few batches may be all that is late, and at the
    // top a few span a wide range of levels.
    const double along = step / (kMostLevels - 1.0);
    const double share = ratio(std::pow(along, 3), std::pow(along, 3) + std::pow(1 - along, 2));
    const double level = levels[step + static_cast<int>(share * (instance.size() - count))];
    bound += (level - below) * boundAtLevel(instance, byDue, level);
    below = level;
  }
  return std::max(bound, eachAlone * (1 - 1e-11));
}

}  // namespace schedlab::batch_tardiness
