#include "models/common_due_date/engine/corner_relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "common/lanes.hpp"

namespace schedlab::common_due_date {
namespace {

using Pair = lanes::Vector<double>;

/// Good paths stay near the least clock of their boxes, so the knee is at this share of the span.
constexpr double kKnee = 0.15;
/// `uses` follows only the states with a greater share.
constexpr double kLeastShare = 3e-4;

auto oneAt(int load) {
  return [load](const double* row) { return row[load]; };
}

auto pairAt(int load) {
  return [load](const double* row) { return lanes::load<Pair>(row + load); };
}

/// Calls `visit(at, load)` over the loads, two at a time where it can. `at(row)` reads a table there.
template <class Visit>
[[gnu::always_inline]] inline void forEach(Loads loads, Visit visit) {
  int load = loads.first;
  for (; load < loads.last; load += 2) visit(pairAt(load), load);
  if (load == loads.last) visit(oneAt(load), load);
}

template <class Corners>
[[gnu::always_inline]] inline auto leastExcess(const Corners& costs, const Corners& least) {
  const auto of = [&](int corner) {
    return lanes::min(costs[corner] - least[corner], costs[corner + 1] - least[corner + 1]);
  };
  return lanes::min(of(0), lanes::min(of(2), of(4)));
}

}  // namespace

double CornerRelaxation::bytesFor(int jobCount, int totalSize) {
  return (jobCount + 3.0) * ((Boxes::kTables + kCorners) * (totalSize + 1.0) + 4.0 * jobCount) *
         sizeof(double);
}

CornerRelaxation::CornerRelaxation(const Instance& shop, Steps steps, Boxes& boxes, Context& context)
    : Steps(std::move(steps)), shop_(shop), boxes_(boxes), context_(context), magnitude_(magnitudeOf(shop)) {
  values_.resize(itemCount() + 1);
  clearValues();
}

void CornerRelaxation::clearValues() {
  for (Values& values : values_) {
    if (context_.spend(4 * loadCount())) return;
    values[0].assign(loadCount(), kInfinity);
    for (std::size_t row = 1; row < values.size(); ++row) values[row].assign(loadCount(), 0);
  }
  values_.back()[0].back() = 0;
  boxes_.fit(*this);
}

/// A function of `at`, which gives the net cost to the end from each corner if the job comes next.
auto CornerRelaxation::stepsOf(int position, int job) const {
  const Boxes::Layer& from = boxes_.after(position);
  const Boxes::Layer& to = boxes_.after(position + 1);
  const Values& rest = values_[position + 1];
  const int size = sizeOf(job);
  const double bend = shop_.penalties[job] - shop_.awards[job];
  return [
    time = shop_.times[job], award = shop_.awards[job], rise = std::max(bend, 0.0),
    fall = std::min(bend, 0.0), price = prices_[job], setupRate = shop_.setupRate,
    factors = from.factors.data(), lateness = from.lateness.data(), work = from.work.data(),
    clockSpan = from.clockSpan.data(), workSpan = from.workSpan.data(), nextLateness = &to.lateness[size],
    nextWork = &to.work[size], nextSpan = &to.clockSpan[size],
    rest = Corners<const double*>{&rest[0][size], &rest[1][size], &rest[2][size], &rest[3][size],
                                  &rest[4][size], &rest[5][size]}
  ](auto at) __attribute__((always_inline)) {
    using Number = decltype(at(factors));
    const Number zero{};
    const Number actual = time * at(factors);
    const Number soonest = at(nextLateness);
    // A cost that rises at the due date counts as early unless the whole box is late.
    const Number slope = award + (soonest >= zero ? rise + zero : zero);
    const Number fixed = at(rest[0]) + (slope * soonest - price);
    const Number knee = kKnee * at(nextSpan);
    Corners<Number> costs;
    const auto side = [&](int corner, Number workBefore) __attribute__((always_inline)) {
      const Number moreWork = workBefore + actual - at(nextWork);
      const Number start = fixed + moreWork * at(rest[3]);
      const Number rate = slope + at(rest[1]) + moreWork * at(rest[4]);
      const Number change = at(rest[2]) + moreWork * at(rest[5]);
      const auto costAfter = [&](Number delay) __attribute__((always_inline)) {
        return start + rate * delay + change * lanes::max(delay - knee, zero) +
               fall * lanes::max(soonest + delay, zero);
      };
      const Number delay = at(lateness) + setupRate * workBefore + actual - soonest;
      costs[corner] = costAfter(delay);
      costs[corner + 1] = costAfter(delay + kKnee * at(clockSpan));
      costs[corner + 2] = costAfter(delay + at(clockSpan));
    };
    side(0, at(work));
    side(3, at(work) + at(workSpan));
    return costs;
  };
}

template <class At>
auto CornerRelaxation::valuesAt(int position, At at) const {
  const auto row = [&](int index) { return at(values_[position][index].data()); };
  const auto clock = at(boxes_.after(position).clockSpan.data());
  const auto work = at(boxes_.after(position).workSpan.data());
  const auto atKnee = [&](int first) { return row(first) + kKnee * clock * row(first + 1); };
  const auto atTop = [&](int first) {
    return row(first) + clock * (row(first + 1) + (1 - kKnee) * row(first + 2));
  };
  return Corners<decltype(row(0))>{row(0),
                                   atKnee(0),
                                   atTop(0),
                                   row(0) + work * row(3),
                                   atKnee(0) + work * atKnee(3),
                                   atTop(0) + work * atTop(3)};
}

double CornerRelaxation::solve(const std::vector<double>& prices) {
  prices_ = prices;
  if (context_.mustStop()) return -kInfinity;
  const Work before = context_.workDone();
  for (int position = itemCount() - 1; position >= 0 && !context_.mustStop(); --position) {
    context_.spend(solvePosition(position));
  }
  work_ = context_.workDone() - before;
  double largestPrice = 0;
  for (const double price : prices) largestPrice = std::max(largestPrice, std::abs(price));
  // A corner's value may take one job in every position. Each step adds a few roundings of that size.
  margin_ = 4e-15 * (itemCount() + 4) * (magnitude_ + itemCount() * largestPrice);
  bound_ = std::accumulate(prices.begin(), prices.end(), -margin_) + values_[0][0][0];
  return bound_;
}

[[gnu::noinline]] Work CornerRelaxation::solvePosition(int position) {
  const Boxes::Layer& box = boxes_.after(position);
  // The tables hold the corners at first.
  Corners<double*> least{};
  for (int corner = 0; corner < kCorners; ++corner) least[corner] = values_[position][corner].data();
  const auto [first, last] = box.loads;
  if (first > last) return 0;
  for (double* row : least) std::fill(row + first, row + last + 1, kInfinity);
  Work work = 6 * (last - first) + 2 * itemCount();
  for (int job = 0; job < itemCount(); ++job) {
    const Loads loads = loadsOf(position, job);
    if (loads.first > loads.last) continue;
    const auto steps = stepsOf(position, job);
    forEach(
        {std::max(loads.first, first), std::min(loads.last, last)}, [&](auto at, int load) __attribute__((
                                                                        always_inline)) {
          const auto costs = steps(at);
          const auto keep = [&](int corner) {
            lanes::store(least[corner] + load, lanes::min(at(least[corner]), costs[corner]));
          };
          keep(0), keep(1), keep(2), keep(3), keep(4), keep(5);
        });
    work += 5 * (loads.last - loads.first) + 30;
  }
  for (int load = first; load <= last; ++load) {
    if (least[0][load] == kInfinity || !box.isReached(load)) {
      for (double* row : least) row[load] = row == least[0] ? kInfinity : 0;
      continue;
    }
    for (const int corner : {0, 3}) {
      const double rate = (least[corner + 1][load] - least[corner][load]) / (kKnee * box.clockSpan[load]);
      least[corner + 2][load] =
          (least[corner + 2][load] - least[corner + 1][load]) / ((1 - kKnee) * box.clockSpan[load]) - rate;
      least[corner + 1][load] = rate;
    }
    for (int row = 0; row < 3; ++row)
      least[row + 3][load] = (least[row + 3][load] - least[row][load]) / box.workSpan[load];
  }
  return work;
}

std::vector<double> CornerRelaxation::uses() const {
  std::vector<double> uses(itemCount());
  std::vector<Corners<double>> shares(loadCount());
  std::vector<Corners<double>> next(loadCount());
  shares[0][0] = 1;
  const auto sumOf = [](const auto& values) { return std::accumulate(values.begin(), values.end(), 0.0); };
  for (int position = 0; position < itemCount(); ++position) {
    const auto [first, last] = boxes_.after(position).loads;
    // Shares that are too small to follow go to the others.
    double followed = 0;
    for (int load = first; load <= last; ++load) {
      if (sumOf(shares[load]) > kLeastShare) followed += sumOf(shares[load]);
    }
    for (int load = first; load <= last; ++load) {
      Corners<double> here = std::exchange(shares[load], {});
      if (sumOf(here) <= kLeastShare) continue;
      for (double& share : here) share /= followed;
      spread(position, load, here, uses, next);
    }
    std::swap(shares, next);
  }
  return uses;
}

/// Passes the shares of a state's corners on along their cheapest steps.
[[gnu::noinline]] void CornerRelaxation::spread(int position, int load, const Corners<double>& shares,
                                                std::vector<double>& uses,
                                                std::vector<Corners<double>>& next) const {
  Corners<double> least{};
  least.fill(kInfinity);
  Corners<int> cheapest{};
  for (int job = 0; job < itemCount(); ++job) {
    if (!allows(position, job, load)) continue;
    const Corners<double> costs = stepsOf(position, job)(oneAt(load));
    for (int corner = 0; corner < kCorners; ++corner) {
      if (costs[corner] >= least[corner]) continue;
      least[corner] = costs[corner];
      cheapest[corner] = job;
    }
  }
  context_.spend(8 * itemCount());
  const Boxes::Layer& from = boxes_.after(position);
  const Boxes::Layer& to = boxes_.after(position + 1);
  for (int corner = 0; corner < kCorners; ++corner) {
    if (shares[corner] == 0 || least[corner] == kInfinity) continue;
    const int job = cheapest[corner];
    const int after = load + sizeOf(job);
    const double actual = shop_.times[job] * from.factors[load];
    const double work = from.work[load] + (corner < 3 ? 0 : from.workSpan[load]);
    const double lateness = from.lateness[load] +
                            std::array{0.0, kKnee, 1.0}[corner % 3] * from.clockSpan[load] +
                            shop_.setupRate * work + actual;
    const double later = std::clamp((lateness - to.lateness[after]) / to.clockSpan[after], 0.0, 1.0);
    const double more = std::clamp((work + actual - to.work[after]) / to.workSpan[after], 0.0, 1.0);
    uses[job] += shares[corner];
    const int below = later < kKnee ? 0 : 1;
    const double above = later < kKnee ? later / kKnee : (later - kKnee) / (1 - kKnee);
    for (const auto& [side, part] : {std::pair(0, 1 - more), std::pair(3, more)}) {
      next[after][side + below] += shares[corner] * part * (1 - above);
      next[after][side + below + 1] += shares[corner] * part * above;
    }
  }
}

double CornerRelaxation::restAfter(const Prefix& prefix, int position, int load) const {
  const Values& values = values_[position];
  const Boxes::Layer& box = boxes_.after(position);
  const double delay = prefix.clock - shop_.due - box.lateness[load];
  const double pastKnee = std::max(delay - kKnee * box.clockSpan[load], 0.0);
  const auto along = [&](int first) {
    return values[first][load] + delay * values[first + 1][load] + pastKnee * values[first + 2][load];
  };
  return along(0) + (prefix.work - box.work[load]) * along(3);
}

double CornerRelaxation::netCost(int position, int job, int load) const {
  return leastExcess(stepsOf(position, job)(oneAt(load)), valuesAt(position, oneAt(load)));
}

void CornerRelaxation::narrow() {
  std::vector<double> fromStart(loadCount(), kInfinity);
  fromStart[0] = 0;
  for (int position = 0; position < itemCount(); ++position) {
    if (context_.spend(2 * work_ / itemCount())) return;
    fromStart = narrowPosition(position, fromStart, context_.cutoff() - bound_);
  }
  clearValues();
}

/// Takes the least that the ways to the states of a position add to the bound, and returns that of the next.
[[gnu::noinline]] std::vector<double> CornerRelaxation::narrowPosition(int position,
                                                                       const std::vector<double>& fromStart,
                                                                       double limit) {
  std::vector<double> next(loadCount(), kInfinity);
  std::vector<double> sums(loadCount());
  for (int job = 0; job < itemCount(); ++job) {
    const Loads loads = loadsOf(position, job);
    if (loads.first > loads.last) continue;
    const auto steps = stepsOf(position, job);
    forEach(
        loads, [&](auto at, int load) __attribute__((always_inline)) {
          lanes::store(&sums[load], at(fromStart.data()) + leastExcess(steps(at), valuesAt(position, at)));
        });
    Loads kept{loadCount(), -1};
    for (int load = loads.first; load <= loads.last; ++load) {
      // A state that leads nowhere gives no number.
      if (!(sums[load] < limit)) continue;
      double& least = next[load + sizeOf(job)];
      least = std::min(least, sums[load]);
      kept = {std::min(kept.first, load), load};
    }
    keepOnly(position, job, kept);
  }
  return next;
}

}  // namespace schedlab::common_due_date
