#include "common_due_date/linear_costs.hpp"

#include <algorithm>
#include <functional>

#include "search/assignment.hpp"

namespace schedlab::common_due_date {
namespace {

/// The work and the clock of the paths to one state.
struct Reach {
  double leastWork = kInfinity;
  double mostWork = -kInfinity;
  double latest = -kInfinity;
};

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
  for (const double time : shop.times)
    totalSize_ += sizes_.emplace_back(static_cast<int>(std::rint(time / unit_)));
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
  findWork(relaxation);
  if (!context_.stopped()) findSlopes(relaxation);
}

/// Follows all allowed paths forward.
void LinearCosts::findWork(const Relaxation& relaxation) {
  std::vector<Reach> before(totalSize_ + 1);
  before[0] = {0, 0, 0};
  for (int position = 0; position < shop_.jobCount(); ++position) {
    Place& place = places_[position];
    // φ is convex and falls to 0, so it rises most over the blur at its start.
    const double slack = shop_.positionFactors[position] * (blur_ > 0 ? 1 - shop_.workFactor(blur_) : 0);
    std::vector<Reach> after(totalSize_ + 1);
    for (int job = 0; job < shop_.jobCount(); ++job) {
      const auto [first, last] = relaxation.loadsOf(position, job);
      if (context_.spend(3 * std::max(last - first, 0) + 5)) return;
      if (first <= last) envelope_.lastPositions[job] = position;
      for (int load = first; load <= last; ++load) {
        const Reach& from = before[load];
        if (from.leastWork == kInfinity) continue;
        Reach& to = after[load + sizes_[job]];
        const double longest = shop_.times[job] * (place.factors[load] + slack);
        to.leastWork = std::min(to.leastWork, from.leastWork + shop_.times[job] * place.factors[load]);
        to.mostWork = std::max(to.mostWork, from.mostWork + longest);
        to.latest = std::max(to.latest, from.latest + shop_.setupRate * from.mostWork + longest);
      }
    }
    Prefix most = envelope_.least[position];
    const double cut = position + 1 < shop_.jobCount() ? places_[position + 1].cut : blur_;
    for (int load = 0; load <= totalSize_; ++load) {
      if (after[load].leastWork == kInfinity) continue;
      most = {std::max(most.done, unit_ * load + cut), std::max(most.work, after[load].mostWork),
              std::max(most.clock, after[load].latest)};
    }
    Prefix& known = envelope_.most[position];
    known = {std::min(known.done, most.done), std::min(known.work, most.work),
             std::min(known.clock, most.clock)};
    place.extraWork = keysOf(totalSize_ + 1, [&](int load) {
      return after[load].leastWork < kInfinity ? after[load].leastWork - envelope_.least[position].work : 0;
    });
    before = std::move(after);
  }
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
  if (context_.stopped()) return;
  std::reverse(slopeSums_.begin(), slopeSums_.end());
  double laterSums = 0;
  for (int position = count - 1; position >= 0; --position) {
    // Work delays its own job and each later one, and lengthens the setup of each later one.
    places_[position].workRate = slopeSums_[position] + shop_.setupRate * laterSums;
    laterSums += slopeSums_[position];
  }
}

}  // namespace schedlab::common_due_date
