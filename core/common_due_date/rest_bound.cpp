#include "common_due_date/rest_bound.hpp"

#include <tuple>

namespace schedlab::common_due_date {

RestBound::RestBound(const Instance& shop)
    : shop_(shop),
      evaluator_(shop),
      byTime_(inputOrder(shop.jobCount())),
      byPenalty_(ascending(shop.penalties)),
      byAward_(ascending(shop.awards)),
      byLow_(sortedBy(shop.jobCount(),
                      [&](int job) { return std::min(shop.penalties[job], shop.awards[job]); })),
      byHigh_(sortedBy(shop.jobCount(),
                       [&](int job) { return std::max(shop.penalties[job], shop.awards[job]); })),
      left_(shop.jobCount()),
      blockedLate_(left_),
      blocked_(left_) {
  const auto key = [&](int job) {
    return std::tuple(shop.times[job], -shop.penalties[job], -shop.awards[job], job);
  };
  std::sort(byTime_.begin(), byTime_.end(), [&](int a, int b) { return key(a) < key(b); });
}

Work RestBound::enter(const Sequence& rest) {
  const int size = shop_.jobCount();
  const int count = countOf(rest);
  std::fill(left_.begin(), left_.end(), 0);
  Prefix prefix{.done = shop_.totalTime};
  for (const int job : rest) {
    left_[job] = 1;
    prefix.done -= shop_.times[job];
  }
  prefix.done = std::max(prefix.done, 0.0);
  factor_ = shop_.factor(prefix.done, size - count);
  spans_.clear();
  front_.clear();
  double heaviest = -1;
  for (const int job : byTime_) {
    if (left_[job] == 0) continue;
    evaluator_.extend(prefix, job, size - count + countOf(spans_), prefix);
    spans_.push_back(prefix.clock);
    blockedLate_[job] = heaviest >= shop_.penalties[job];
    heaviest = std::max(heaviest, shop_.penalties[job]);
    blocked_[job] = std::any_of(front_.begin(), front_.end(), [&](auto other) {
      return other.first >= shop_.penalties[job] && other.second >= shop_.awards[job];
    });
    if (!blocked_[job]) front_.emplace_back(shop_.penalties[job], shop_.awards[job]);
  }
  const auto gather = [&](const Sequence& order, std::vector<double>& values, auto value) {
    values.clear();
    for (const int job : order) {
      if (left_[job] != 0) values.push_back(value(job));
    }
  };
  gather(byPenalty_, penalties_, [&](int job) { return shop_.penalties[job]; });
  gather(byAward_, awards_, [&](int job) { return shop_.awards[job]; });
  gather(byLow_, lows_, [&](int job) { return std::min(shop_.penalties[job], shop_.awards[job]); });
  gather(byHigh_, highs_, [&](int job) { return std::max(shop_.penalties[job], shop_.awards[job]); });
  late_ = any_ = {};
  for (int at = 0; at < count; ++at) {
    late_.add(penalties_[at], penalties_[count - 1 - at]);
    any_.add(lows_[at], highs_[count - 1 - at]);
  }
  return 15 * size;
}

double RestBound::of(const Prefix& prefix) const {
  const int count = countOf(spans_);
  double bound = prefix.cost;
  double scale = std::abs(bound);
  for (int at = 0; at < count; ++at) {
    const double end = prefix.clock + (at + 1) * shop_.setupRate * prefix.work + spans_[at];
    const double weight = (end > shop_.due ? penalties_ : awards_)[count - 1 - at];
    bound += weight * (end - shop_.due);
    scale += weight * (end + shop_.due);
  }
  return bound - 1e-11 * scale;
}

double RestBound::excess(const Prefix& first, const Prefix& second) const {
  const bool late = std::min(first.clock, second.clock) >= shop_.due;
  return (late ? late_ : any_).excess(first, second, shop_.setupRate);
}

bool RestBound::allows(const Prefix& prefix, int job) const {
  if (shop_.workExponent != 1) return true;
  const bool late = evaluator_.readyAfter(prefix) + shop_.times[job] * factor_ >= shop_.due;
  return (late ? blockedLate_ : blocked_)[job] == 0;
}

}  // namespace schedlab::common_due_date
