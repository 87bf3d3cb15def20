#include "models/common_due_date/engine/linear_costs.hpp"

#include <algorithm>
#include <functional>

#include "search/assignment.hpp"

namespace schedlab::common_due_date {
namespace {

/// The slope of the steepest line that stays below a job's cost from `soonest` to `latest`, and meets
/// it at `soonest`.
double slopeBetween(const Instance& shop, int job, double soonest, double latest) {
  const double penalty = shop.penalties[job];
  const double award = shop.awards[job];
  if (soonest >= shop.due) return penalty;
  if (latest <= shop.due || award <= penalty) return award;
  return penalty + (award - penalty) * (shop.due - soonest) / (latest - soonest);
}

}  // namespace

double LinearCosts::bytesFor(int jobCount, int totalSize) {
  return (2.0 * (jobCount + 3) * (totalSize + 1) + 5.0 * jobCount * jobCount) * sizeof(double);
}

LinearCosts::LinearCosts(const Instance& shop, int mostLoad, Context& context)
    : shop_(shop), context_(context), envelope_(widestEnvelope(shop)), magnitude_(magnitudeOf(shop)) {
  const int count = shop.jobCount();
  const bool whole =
      std::all_of(shop.times.begin(), shop.times.end(), [](double time) { return time == std::rint(time); });
  unit_ = whole && shop.totalTime <= mostLoad ? 1 : std::max(shop.totalTime / mostLoad, 1e-300);
  for (const double time : shop.times) {
    totalSize_ += sizes_.emplace_back(static_cast<int>(std::rint(time / unit_)));
  }
  // The jobs done are longer than their load says by at most the largest of what the grid cut off.
  std::vector<double> cuts = keysOf(count, [&](int job) { return shop.times[job] - unit_ * sizes_[job]; });
  std::sort(cuts.begin(), cuts.end(), std::greater());
  for (const double cut : cuts) blur_ += std::abs(cut);

  const Evaluator evaluator(shop);
  const Sequence shortestFirst = ascending(shop.times);
  double cut = 0;
  for (int position = 0; position < count; cut += cuts[position++]) {
    if (context.spend(totalSize_ * evaluator.stepWork())) return;
    const double time = evaluator.actualTime(position > 0 ? envelope_.least[position - 1] : Prefix{},
                                             shortestFirst[position], position);
    const auto factorAt = [&](int load) { return shop.factor(std::max(unit_ * load + cut, 0.0), position); };
    places_.push_back({time, cut, keysOf(totalSize_ + 1, factorAt)});
  }
}

void LinearCosts::update(const Relaxation& relaxation) {
  std::vector<Reach> reach(totalSize_ + 1);
  reach[0] = {0, 0, 0};
  for (int position = 0; position < shop_.jobCount(); ++position) {
    reach = reachAfter(relaxation, position, reach);
    if (context_.mustStop()) return;
    fit(position, reach);
  }
  findSlopes(relaxation);
}

[[gnu::noinline]] std::vector<LinearCosts::Reach> LinearCosts::reachAfter(const Relaxation& relaxation,
                                                                          int position,
                                                                          const std::vector<Reach>& before) {
  const std::vector<double>& factors = places_[position].factors;
  // The work factor is convex, so the blur changes it most at its start.
  const double slack = shop_.positionFactors[position] * (blur_ > 0 ? 1 - shop_.workFactor(blur_) : 0);
  std::vector<Reach> after(before.size());
  for (int job = 0; job < shop_.jobCount(); ++job) {
    const auto [first, last] = relaxation.loadsOf(position, job);
    if (context_.spend(3 * std::max(last - first, 0) + 5)) break;
    if (first <= last) envelope_.lastPositions[job] = position;
    for (int load = first; load <= last; ++load) {
      const Reach& from = before[load];
      if (from.leastWork == kInfinity) continue;
      Reach& to = after[load + sizes_[job]];
      const double longest = shop_.times[job] * (factors[load] + slack);
      to.leastWork = std::min(to.leastWork, from.leastWork + shop_.times[job] * factors[load]);
      to.mostWork = std::max(to.mostWork, from.mostWork + longest);
      to.latest = std::max(to.latest, from.latest + shop_.setupRate * from.mostWork + longest);
    }
  }
  return after;
}

/// Records the extra work after a position, and draws the envelope in.
void LinearCosts::fit(int position, const std::vector<Reach>& after) {
  const Prefix& least = envelope_.least[position];
  const double cut = position + 1 < shop_.jobCount() ? places_[position + 1].cut : blur_;
  std::vector<double>& extraWork = places_[position].extraWork;
  extraWork.assign(after.size(), 0);
  Prefix most = least;
  for (int load = 0; load <= totalSize_; ++load) {
    const Reach& reach = after[load];
    if (reach.leastWork == kInfinity) continue;
    extraWork[load] = reach.leastWork - least.work;
    most = {std::max(most.done, unit_ * load + cut), std::max(most.work, reach.mostWork),
            std::max(most.clock, reach.latest)};
  }
  Prefix& known = envelope_.most[position];
  known = {std::min(known.done, most.done), std::min(known.work, most.work),
           std::min(known.clock, most.clock)};
}

void LinearCosts::findSlopes(const Relaxation& relaxation) {
  const int count = shop_.jobCount();
  for (int position = count - 1; position >= 0; --position) {
    Place& place = places_[position];
    place.slopes = keysOf(count, [&](int job) {
      return slopeBetween(shop_, job, envelope_.least[position].clock, envelope_.most[position].clock);
    });
    place.leastSlopes = keysOf(count, [&](int job) {
      return position + 1 < count ? std::min(place.slopes[job], leastSlope(position + 1, job))
                                  : place.slopes[job];
    });
  }
  const double heaviest = shop_.heaviestWeight();
  const auto slopesAt = [&](int fromEnd, std::span<double> row) {
    const int position = count - 1 - fromEnd;
    for (int job = 0; job < count; ++job) {
      const auto [first, last] = relaxation.loadsOf(position, job);
      row[job] = first <= last ? places_[position].slopes[job] : heaviest;
    }
  };
  slopeSums_ = leastTotals(count, slopesAt, context_);
  if (context_.mustStop()) return;
  std::reverse(slopeSums_.begin(), slopeSums_.end());
  double laterSums = 0;
  for (int position = count - 1; position >= 0; --position) {
    // Work delays its own job and each later one, and lengthens the setup of each later one.
    places_[position].workRate = slopeSums_[position] + shop_.setupRate * laterSums;
    laterSums += slopeSums_[position];
  }
}

}  // namespace schedlab::common_due_date
