#pragma once

#include <algorithm>
#include <vector>

#include "search/position_relaxation.hpp"
#include "search/price_tuner.hpp"
#include "search/priced_rest.hpp"

namespace schedlab {

/// What each item adds to a sequence: the cost of its step, and the change in those of the later
/// items, which it pushes back by one position and by its size. They make good first prices.
template <class Costs>
std::vector<double> marginalCosts(const PositionRelaxation<Costs>& relaxation, const Sequence& sequence) {
  std::vector<double> costs(sequence.size());
  double perPosition = 0;
  double perLoad = 0;
  int load = relaxation.loadCount() - 1;
  for (int position = countOf(sequence) - 1; position >= 0; --position) {
    const int item = sequence[position];
    load -= relaxation.sizeOf(item);
    const double cost = relaxation.cost(position, item, load);
    costs[item] = cost + perPosition + perLoad * relaxation.sizeOf(item);
    if (position > 0) perPosition += cost - relaxation.cost(position - 1, item, load);
    if (load > 0) perLoad += cost - relaxation.cost(position, item, load - 1);
  }
  return costs;
}

/// The work for local search before `pricedSearch`. Where no proof is in reach, it is half of the time.
inline Work warmUpWork(int itemCount, const Context& context) {
  const Work count = itemCount;
  return std::min(std::max(1'000 * count * count, 20 * count * count * count), context.workLeft() / 2);
}

/// The widths of the first beam and of the widest.
struct Widths {
  int first = 4;
  int most = 1 << 30;
};

/// Takes turns at tuning the prices, narrowing the relaxation and running an ever wider beam, until a
/// beam drops nothing that could win or would be too wide. `beam(rest, width)` runs the label DP with the
/// bounds of `rest`. The best prices are left in `prices`.
template <class Relaxation, class Beam>
Solution pricedSearch(Relaxation& relaxation, std::vector<double>& prices, Widths widths, Context& context,
                      Beam beam) {
  constexpr int kMostSteps = 200;
  constexpr int kPatience = 5;
  constexpr double kLeastGain = 0.01;
  const Work count = relaxation.itemCount();
  PriceTuner tuner(prices, kPatience);
  int steps = 10;
  for (Work width = widths.first; width <= widths.most && !context.mustStop();) {
    for (int step = 0; step < steps && !tuner.settled(kLeastGain); ++step) {
      const double bound = relaxation.solve(tuner.prices());
      if (!context.countIteration(count * count + tuner.stepWork())) context.raiseBound(bound);
      if (context.mustStop()) return context.solution();
      tuner.step(bound, relaxation.uses(), context.bestObjective());
    }
    steps = std::min(2 * steps, kMostSteps);
    prices = tuner.bestPrices();
    relaxation.solve(prices);
    relaxation.narrow();
    const double bound = relaxation.solve(prices);
    if (context.mustStop()) break;
    context.raiseBound(bound);
    // A relaxation that narrowing has tightened is worth tuning anew.
    if (tuner.settled(kLeastGain) &&
        bound - tuner.bestBound() > 3 * kLeastGain * (context.bestObjective() - bound))
      tuner = PriceTuner(prices, kPatience);
    PricedRest<Relaxation> rest(relaxation);
    // The detours wait until the beam takes about as long as they do.
    if (relaxation.work() < 100 * count * width) rest.findDetours(context);
    if (context.mustStop()) break;
    Solution solution = beam(rest, static_cast<int>(width));
    if (solution.proof) return solution;
    width *= tuner.settled(kLeastGain) ? 8 : 2;
  }
  return context.solution();
}

}  // namespace schedlab
