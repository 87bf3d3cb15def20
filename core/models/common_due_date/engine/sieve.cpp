#include "models/common_due_date/engine/sieve.hpp"

#include <algorithm>
#include <tuple>

namespace schedlab::common_due_date {
namespace {

/// A label meets only this many of those with a sooner outlook.
constexpr int kMostRivals = 16;

SlopeRange rangeOf(const std::vector<double>& ascendingWeights) {
  const int count = countOf(ascendingWeights);
  SlopeRange range;
  for (int at = 0; at < count; ++at) range.add(ascendingWeights[at], ascendingWeights[count - 1 - at]);
  return range;
}

/// Lets the jobs in `positions` positions, the last of them the `last`-th, change their slopes by `sign`
/// times their bends.
void widen(SlopeRange& range, const std::vector<double>& ascendingBends, double sign, int positions,
           int last) {
  for (int at = 0; at < positions; ++at) {
    const double one = sign * ascendingBends[at];
    const double other = sign * ascendingBends[countOf(ascendingBends) - 1 - at];
    const double fall = std::min(sign > 0 ? one : other, 0.0);
    const double rise = std::max(sign > 0 ? other : one, 0.0);
    range.least = {range.least.clock + fall, range.least.setup + fall * (last - at)};
    range.greatest = {range.greatest.clock + rise, range.greatest.setup + rise * (last - at)};
  }
}

}  // namespace

Sieve::Sieve(const Instance& shop, const Envelope& envelope)
    : shop_(shop),
      firstLate_(static_cast<int>(std::count_if(envelope.most.begin(), envelope.most.end(),
                                                [&](const Prefix& most) { return most.clock <= shop.due; }))),
      bends_(keysOf(shop.jobCount(), [&](int job) { return shop.penalties[job] - shop.awards[job]; })),
      byPenalty_(ascending(shop.penalties)),
      byAward_(ascending(shop.awards)),
      byBend_(ascending(bends_)),
      gentlest_(
          keysOf(shop.jobCount(), [&](int job) { return std::min(shop.penalties[job], shop.awards[job]); })),
      byGentlest_(ascending(gentlest_)),
      left_(shop.jobCount()) {}

Work Sieve::sift(const Sequence& rest, Labels& labels) {
  if (labels.size() < 2) return 0;
  findSlopes(rest, labels);
  sortByOutlook(labels);
  // Those that stand so far are kept at the front, as in a scan for a convex hull.
  int kept = 0;
  for (int at = 0; at < countOf(labels); ++at) {
    const Prefix& next = labels[at]->state;
    const auto beatsNext = [&](const Label<Prefix>* label) { return beats(label->state, next); };
    const auto latest = std::make_reverse_iterator(labels.begin() + kept);
    if (std::any_of(latest, latest + std::min(kept, kMostRivals), beatsNext)) {
      labels[at]->bound = kInfinity;
      continue;
    }
    while (kept > 0 && (beats(next, labels[kept - 1]->state) ||
                        (kept > 1 && blendBeats(labels[kept - 2]->state, next, labels[kept - 1]->state)))) {
      labels[--kept]->bound = kInfinity;
    }
    std::swap(labels[kept++], labels[at]);
  }
  return 10 * shop_.jobCount() + 90 * countOf(labels);
}

/// The labels lie far apart in memory, so their keys are gathered first.
void Sieve::sortByOutlook(Labels& labels) {
  keyed_.clear();
  for (Label<Prefix>* label : labels) keyed_.emplace_back(outlook(label->state), label);
  std::sort(keyed_.begin(), keyed_.end(), [](const auto& a, const auto& b) {
    if (a.first != b.first) return a.first < b.first;
    const Link& one = a.second->link;
    const Link& other = b.second->link;
    return std::tie(one.previous, one.item) < std::tie(other.previous, other.item);
  });
  for (int at = 0; at < countOf(labels); ++at) labels[at] = keyed_[at].second;
}

const std::vector<double>& Sieve::gather(const Sequence& order, const std::vector<double>& values) {
  gathered_.resize(order.size());
  int count = 0;
  for (const int job : order) {
    gathered_[count] = values[job];
    count += left_[job];
  }
  gathered_.resize(count);
  return gathered_;
}

/// Starts from the side of the due date that most jobs left are on, and lets the others change sides.
void Sieve::findSlopes(const Sequence& rest, const Labels& labels) {
  const int count = countOf(rest);
  std::fill(left_.begin(), left_.end(), 0);
  for (const int job : rest) left_[job] = 1;
  double soonest = kInfinity;
  leastSetup_ = kInfinity;
  for (const Label<Prefix>* label : labels) {
    soonest = std::min(soonest, label->state.clock);
    leastSetup_ = std::min(leastSetup_, shop_.setupRate * label->state.work);
  }
  early_ = 0;
  while (early_ < count && soonest + (early_ + 1) * leastSetup_ < shop_.due) ++early_;
  const int late = std::min(count, shop_.jobCount() - firstLate_);

  const bool mostlyLate = early_ <= late;
  slopes_ = rangeOf(mostlyLate ? gather(byPenalty_, shop_.penalties) : gather(byAward_, shop_.awards));
  const std::vector<double>& bends = gather(byBend_, bends_);
  const int changing = std::min(early_, late);
  widen(slopes_, bends, mostlyLate ? -1 : 1, changing, mostlyLate ? early_ : count);
  bendSums_.assign(1, 0);
  for (int at = 1; at <= changing; ++at)
    bendSums_.push_back(bendSums_.back() + std::max(bends[count - at], 0.0));
  // Where weights differ by orders of magnitude, changing sides loses more than this does.
  const Slopes least = rangeOf(gather(byGentlest_, gentlest_)).least;
  slopes_.least = {std::max(slopes_.least.clock, least.clock), std::max(slopes_.least.setup, least.setup)};
  lag_ = shop_.setupRate * count / 2;
}

bool Sieve::beats(const Prefix& first, const Prefix& second) const {
  return slopes_.excess(first, second, shop_.setupRate) <= 0;
}

bool Sieve::blendBeats(const Prefix& low, const Prefix& high, const Prefix& middle) const {
  const double width = outlook(high) - outlook(low);
  if (width <= 0) return false;
  const double share = (outlook(middle) - outlook(low)) / width;
  const auto mix = [&](double Prefix::*part) { return low.*part + share * (high.*part - low.*part); };
  const Prefix blend{middle.done, mix(&Prefix::work), mix(&Prefix::clock), mix(&Prefix::cost)};
  // A job that is early after one of the two and late after the other bends the line between them. Such
  // jobs end within `shift` of the due date, and at least a setup apart.
  const double shift =
      std::abs(high.clock - low.clock) + early_ * shop_.setupRate * std::abs(high.work - low.work);
  const int most = countOf(bendSums_) - 1;
  const int bent =
      2 * shift >= most * leastSetup_ ? most : std::min(most, 1 + static_cast<int>(2 * shift / leastSetup_));
  return slopes_.excess(blend, middle, shop_.setupRate) + share * (1 - share) * shift * bendSums_[bent] <= 0;
}

}  // namespace schedlab::common_due_date
