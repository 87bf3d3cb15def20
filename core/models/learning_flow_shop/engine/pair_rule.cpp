#include "models/learning_flow_shop/engine/pair_rule.hpp"

#include <cmath>

#include "models/learning_flow_shop/engine/engine.hpp"

namespace schedlab::learning_flow_shop {
namespace {

struct PairOutcome {
  double cost;
  double lag;
};

/// Leaves out the part of the cost that is the same in both orders.
PairOutcome outcomeOf(const Move& first, const Move& second, double lag) {
  const double between = std::max(lag - first.firstTime, 0.0) + first.secondTime;
  const double after = std::max(between - second.firstTime, 0.0) + second.secondTime;
  return {first.weight * between + second.weight * (first.firstTime + after), after};
}

Span lagsForPair(const Grid& grid, const Move& first, const Move& second) {
  // With whole times the saving is linear between whole lags. Otherwise it is only known not to
  // change faster than the two weights.
  const double margin = margins::kLeastSaving + (grid.hasWholeTimes() ? 0 : first.weight + second.weight);
  const auto isRuledOut = [&](int lag) {
    const PairOutcome kept = outcomeOf(first, second, lag);
    const PairOutcome swapped = outcomeOf(second, first, lag);
    return swapped.lag <= kept.lag + margins::kSnap && swapped.cost < kept.cost - margin;
  };
  // From this lag on, machine 2 waits in neither order, and nothing changes.
  const int settled = static_cast<int>(std::ceil(first.firstTime + second.firstTime));
  int least = 0;
  while (least <= settled && isRuledOut(least)) ++least;
  if (least > settled) return {};
  int most = settled;
  while (isRuledOut(most)) --most;

  // The true lag is above the grid's by less than one for each job that was rounded.
  const int drift = grid.hasWholeTimes() ? grid.flatStage() : grid.jobCount();
  return {least - drift, most == settled ? grid.lags().to : std::max(most + 1, first.busyFrom())};
}

}  // namespace

PairRule::PairRule(const Grid& grid) : jobCount_(grid.jobCount()) {
  const int stage = grid.flatStage();
  for (int first = 0; first < jobCount_; ++first) {
    for (int second = 0; second < jobCount_; ++second) {
      lags_.push_back(first == second ? Span{}
                                      : lagsForPair(grid, grid.move(stage, first), grid.move(stage, second)));
    }
  }
}

}  // namespace schedlab::learning_flow_shop
