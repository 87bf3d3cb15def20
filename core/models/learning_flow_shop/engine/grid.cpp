#include "models/learning_flow_shop/engine/grid.hpp"

#include <cmath>
#include <functional>

#include "models/learning_flow_shop/engine/engine.hpp"

namespace schedlab::learning_flow_shop {
namespace {

/// The steps of the greatest time or weight, if the values are not whole on a small grid.
constexpr int kPlainSteps = 200;
/// The pair rule tries each pair at each lag.
constexpr double kMostPairLags = 2e7;
constexpr double kMostArcs = 4e9;
/// Two tables of floats, and room for the search.
constexpr double kBytesPerState = 16;

double snapped(double value) {
  return std::abs(value - std::rint(value)) < margins::kSnap ? std::rint(value) : value;
}

bool isWhole(double value) {
  return snapped(value) == std::rint(value);
}

/// The least number of steps, up to `most`, into which the greatest value can be cut so that all
/// values are whole. 0 if there is none.
int wholeSteps(const std::vector<double>& values, double greatest, int most) {
  for (int steps = 1; steps <= most; ++steps) {
    const auto fits = [&](double value) { return isWhole(value / greatest * steps); };
    if (std::all_of(values.begin(), values.end(), fits)) return steps;
  }
  return 0;
}

}  // namespace

std::optional<Grid> Grid::fit(const Instance& shop, double bytes, double arcs) {
  const int jobs = shop.jobCount();
  if (shop.machineCount() != 2 || jobs > margins::kMostJobs || shop.lastFactor() < margins::kLeastFactor)
    return std::nullopt;
  const auto times = keysOf(2 * jobs, [&](int at) { return shop.times(at / 2)[at % 2]; });
  const auto weights = keysOf(jobs, [&](int job) { return shop.weight(job); });
  const double longest = *std::max_element(times.begin(), times.end());
  const double heaviest = *std::max_element(weights.begin(), weights.end());
  if (!(longest * heaviest > 1e-200)) return std::nullopt;

  double weightSteps = wholeSteps(weights, heaviest, margins::kMostWeightSteps);
  if (weightSteps == 0) weightSteps = kPlainSteps;
  const auto gridOf = [&](double timeSteps) {
    return Grid(shop, longest * shop.lastFactor() / timeSteps, heaviest / weightSteps);
  };
  const double affordable =
      std::min(kPlainSteps * arcs / (gridOf(kPlainSteps).stateCount() * jobs), kMostPairLags / (jobs * jobs));
  const int mostSteps =
      static_cast<int>(std::clamp<double>(affordable, kPlainSteps, 0.8 * margins::kMostTimeSteps));
  // An exact grid is worth a quarter more steps.
  double timeSteps = wholeSteps(times, longest, mostSteps * 5 / 4);
  // Short times are cut finer, so that little is lost in rounding them at the early stages.
  if (timeSteps > 0 && shop.flatFrom() > 0) timeSteps *= std::max(1.0, std::floor(100 / timeSteps));
  if (timeSteps == 0) timeSteps = mostSteps;

  while (true) {
    Grid grid = gridOf(timeSteps);
    const double states = grid.stateCount();
    if (states * kBytesPerState <= bytes && states * jobs <= kMostArcs) {
      grid.addMoves(shop);
      grid.boundClock(shop);
      return grid;
    }
    const double timeDetail = timeSteps * shop.factor(jobs / 3) / shop.lastFactor();
    if (timeDetail > std::max(weightSteps / 2, 8.0)) {
      timeSteps *= 0.8;
    } else if ((weightSteps *= 0.8) < 16) {
      return std::nullopt;
    }
  }
}

Grid::Grid(const Instance& shop, double timeUnit, double weightUnit)
    : timeUnit_(timeUnit), weightUnit_(weightUnit), flatStage_(shop.flatFrom()), lightest_{0} {
  std::vector<double> gains;
  double longestSecond = 0;
  for (int job = 0; job < shop.jobCount(); ++job) {
    const double weight = snapped(shop.weight(job) / weightUnit);
    sizes_.push_back(shop.weight(job) > 0 ? std::max(1, static_cast<int>(weight)) : 0);
    wholeWeights_ = wholeWeights_ && weight == sizes_.back();
    gains.push_back(std::max(0.0, shop.times(job)[1] - shop.times(job)[0]));
    longestSecond = std::max(longestSecond, shop.times(job)[1]);
  }
  for (const int job : sortedBy(jobCount(), [&](int job) { return sizes_[job]; })) {
    lightest_.push_back(lightest_.back() + sizes_[job]);
  }
  // The lag is one job's second time, and then the gains of the jobs that follow it without a gap.
  std::sort(gains.begin(), gains.end(), std::greater());
  double mostLag = longestSecond * shop.factor(0);
  for (int position = 1; position < jobCount(); ++position)
    mostLag += gains[position - 1] * shop.factor(position);
  mostLag_ = static_cast<int>(mostLag / timeUnit) + 1;
}

Span Grid::levelsAt(int stage) const {
  const int least = stage == flatStage_ ? 1 : std::max(1, lightest_[jobCount() - stage]);
  return {least, totalSize() - lightest_[stage] + 1};
}

double Grid::stateCount() const {
  double rows = 0;
  for (int stage = 0; stage <= flatStage_; ++stage) rows += levelsAt(stage).count();
  // A row's list of jobs takes as much room as a few lags for each.
  return rows * (lags().count() + 4 * jobCount());
}

void Grid::addMoves(const Instance& shop) {
  for (int stage = 0; stage <= flatStage_; ++stage) {
    for (int job = 0; job < jobCount(); ++job) {
      const double first = snapped(shop.times(job)[0] * shop.factor(stage) / timeUnit_);
      const double second = snapped(shop.times(job)[1] * shop.factor(stage) / timeUnit_);
      const double gain = std::floor(second - first);
      const double least = std::floor(second);
      const double weight = shop.weight(job) / weightUnit_;
      const double rounded = std::min(second - first - gain, second - least);
      moves_.push_back(
          {static_cast<int>(gain), static_cast<int>(least), first, second, weight, weight * rounded});
      if (stage == flatStage_) wholeTimes_ = wholeTimes_ && isWhole(first) && isWhole(second);
    }
  }
}

void Grid::boundClock(const Instance& shop) {
  const auto firstTime = [&](int job) { return move(flatStage_, job).firstTime; };
  earliest_.resize(totalSize() + 1);
  int level = totalSize();
  for (const int job : sortedBy(jobCount(), [&](int job) { return ratio(firstTime(job), sizes_[job]); })) {
    for (int step = 0; step < sizes_[job]; ++step, --level) {
      earliest_[level - 1] = earliest_[level] + firstTime(job) / sizes_[job];
    }
  }
  int position = 0;
  for (const int job : sortedBy(jobCount(), [&](int job) { return -firstTime(job); })) {
    latest_ += shop.times(job)[0] * shop.factor(position++) / timeUnit_;
  }
  for (int job = 0; job < jobCount(); ++job)
    negativeCost_ += std::max(0.0, sizes_[job] - move(0, job).weight) * latest_;
}

}  // namespace schedlab::learning_flow_shop
