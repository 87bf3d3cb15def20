#include "models/common_due_date/engine/linear_costs.hpp"

#include <algorithm>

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
  return ((jobCount + 3.0) * Boxes::kTables * (totalSize + 1) + 5.0 * jobCount * jobCount) * sizeof(double);
}

LinearCosts::LinearCosts(const Instance& shop, Boxes& boxes, Context& context)
    : shop_(shop),
      boxes_(boxes),
      context_(context),
      envelope_(boxes.envelope()),
      magnitude_(magnitudeOf(shop)) {
  const Sequence shortestFirst = ascending(shop.times);
  for (int position = 0; position < shop.jobCount(); ++position) {
    const Prefix before = position > 0 ? envelope_.least[position - 1] : Prefix{};
    places_.push_back({Evaluator(shop).actualTime(before, shortestFirst[position], position)});
  }
}

void LinearCosts::update(const Steps& steps) {
  boxes_.fit(steps);
  if (context_.mustStop()) return;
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
      const auto [first, last] = steps.loadsOf(position, job);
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
