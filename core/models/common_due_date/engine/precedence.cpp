#include "models/common_due_date/engine/precedence.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "search/assignment.hpp"

namespace schedlab::common_due_date {
namespace {

/// By position: the least that one unit more of work done by its end adds to the objective.
std::vector<double> leastWorkCosts(const Instance& shop, const Envelope& envelope, Context& context) {
  const int count = shop.jobCount();
  std::vector<double> least(count, kInfinity);
  const auto slopesAt = [&](int fromEnd, std::span<double> row) {
    const int position = count - 1 - fromEnd;
    for (int job = 0; job < count; ++job) {
      row[job] = std::min(envelope.most[position].clock > shop.due ? shop.penalties[job] : kInfinity,
                          envelope.least[position].clock <= shop.due ? shop.awards[job] : kInfinity);
      least[position] = std::min(least[position], row[job]);
    }
  };
  const std::vector<double> sums = leastTotals(count, slopesAt, context);
  if (context.mustStop()) return least;
  return keysOf(count,
                [&](int position) { return least[position] + shop.setupRate * sums[count - 1 - position]; });
}

/// The most by which the tangent to the work factor overstates its fall over one job, with `from` to `to`
/// done.
double tangentError(const Instance& shop, double from, double to, double longest) {
  if (shop.workExponent == 1) return 0;
  const auto errorAt = [&](double done) {
    const double left = shop.totalTime - done;
    if (left <= 0) return 0.0;
    const double factor = shop.workFactor(done);
    return factor * (shop.workExponent * std::min(longest, left) / left - 1) +
           shop.workFactor(done + longest);
  };
  return std::max(
      {errorAt(from), errorAt(to), errorAt(std::clamp(shop.totalTime - longest, from, std::max(from, to)))});
}

}  // namespace

Precedence::Precedence(const Instance& shop, const Envelope& envelope, Context& context)
    : shop_(shop),
      envelope_(envelope),
      leastGain_(1e-12 * magnitudeOf(shop) + 1e-100),
      byRank_(inputOrder(shop.jobCount())),
      left_(shop.jobCount()) {
  const auto key = [&](int job) {
    return std::tuple(shop.times[job], -shop.penalties[job], -shop.awards[job], job);
  };
  std::sort(byRank_.begin(), byRank_.end(), [&](int a, int b) { return key(a) < key(b); });
  const std::vector<double> workCosts = leastWorkCosts(shop, envelope, context);
  const Work rowWork = 4 * shop.jobCount() * Evaluator(shop).stepWork();
  for (int position = 0; position < shop.jobCount() && !context.spend(rowWork); ++position) {
    rates_.push_back(ratesFrom(position, workCosts));
  }
}

std::vector<Precedence::Rates> Precedence::ratesFrom(int position,
                                                     const std::vector<double>& workCosts) const {
  const std::vector<Prefix>& least = envelope_.least;
  const std::vector<Prefix>& most = envelope_.most;
  const std::vector<double>& curve = shop_.positionFactors;
  const double longest = shop_.times[byRank_.back()];
  std::vector<Rates> rates(position + 1);
  double laterCosts = std::accumulate(workCosts.begin() + position, workCosts.end(), 0.0);
  // For each unit by which the other job is shorter: the work saved for good, and the cost saved on the way.
  double lasting = 0;
  double passing = 0;
  double span = 0;
  for (int other = position + 1; other < shop_.jobCount(); ++other) {
    const double workFactor = shop_.workFactor(most[other - 1].done);
    lasting += (curve[other - 1] - curve[other]) * workFactor;
    if (lasting < 0) break;
    passing += (lasting + curve[other] * workFactor) * workCosts[other - 1];
    laterCosts -= workCosts[other - 1];
    // Where nothing is saved the rates are huge, but finite, so that no loss still needs no saving.
    const double saved = std::max(passing + lasting * laterCosts, 1e-200);
    span += shop_.setupRate * most[other - 1].work + longest * shop_.factor(least[other - 1].done, other);
    const double from = least[position].clock;
    const double to = most[other].clock;
    const double early = std::min(span, std::min(to, shop_.due) - from);
    const double late = std::min(span, to - std::max(from, shop_.due));
    rates.push_back({std::max(rates.back().award, early / saved),
                     std::max(rates.back().penalty, late / saved), std::min(rates.back().gain, saved)});
    lasting -= curve[other] * tangentError(shop_, least[other - 1].done, most[other - 1].done, longest);
  }
  return rates;
}

Work Precedence::enter(const Sequence& rest) {
  position_ = shop_.jobCount() - countOf(rest);
  std::fill(left_.begin(), left_.end(), 0);
  double done = shop_.totalTime;
  for (const int job : rest) {
    left_[job] = 1;
    done -= shop_.times[job];
  }
  factor_ = shop_.factor(std::max(done, 0.0), position_);
  rest_.clear();
  for (const int job : byRank_) {
    if (left_[job] != 0) rest_.push_back(job);
  }
  asked_[0] = asked_[1] = -1;
  return 10 * countOf(rest);
}

bool Precedence::allows(const Prefix& prefix, int job) {
  const bool late = Evaluator(shop_).readyAfter(prefix) + shop_.times[job] * factor_ >= shop_.due;
  if (std::exchange(asked_[late], job) != job) answers_[late] = !givesWay(job, late);
  return answers_[late];
}

bool Precedence::gainsBySwap(int job, int later, const Rates& rates) const {
  const double award = std::max(shop_.awards[job] - shop_.awards[later], 0.0);
  const double penalty = std::max(shop_.penalties[job] - shop_.penalties[later], 0.0);
  return (shop_.times[job] - shop_.times[later] - award * rates.award - penalty * rates.penalty) *
             rates.gain >
         leastGain_;
}

void Precedence::narrow(Steps& steps, Context& context) const {
  const int count = shop_.jobCount();
  const Rates never{.gain = 0};
  const auto ratesOf = [&](int position, int last) {
    return last < countOf(rates_[position]) ? rates_[position][last] : never;
  };
  // The least load of `places` jobs other than `job`, among them all that `must` be there.
  const auto leastLoad = [&](int job, int places, auto must) {
    std::vector<char> taken(count);
    int load = 0;
    for (int other = 0; other < count; ++other) {
      taken[other] = other == job || must(other);
      if (other != job && taken[other] != 0) load += steps.sizeOf(other), --places;
    }
    for (const int other : byRank_) {
      if (taken[other] == 0 && places > 0) load += steps.sizeOf(other), --places;
    }
    return places < 0 ? steps.loadCount() : load;
  };
  for (int position = 0; position < count && !context.spend(10 * count); ++position) {
    Rates worst;
    for (int earlier = 0; earlier < position; ++earlier) {
      const Rates rates = ratesOf(earlier, position);
      worst = {std::max(worst.award, rates.award), std::max(worst.penalty, rates.penalty),
               std::min(worst.gain, rates.gain)};
    }
    for (int job = 0; job < count; ++job) {
      const auto [first, last] = steps.loadsOf(position, job);
      if (first > last) continue;
      if (context.spend(12 * count)) return;
      const int before = leastLoad(job, position, [&](int other) {
        const int latest = envelope_.lastPositions[other];
        return latest <= position || gainsBySwap(job, other, ratesOf(position, latest));
      });
      const int after =
          leastLoad(job, count - 1 - position, [&](int other) { return gainsBySwap(other, job, worst); });
      steps.keepOnly(
          position, job,
          {std::max(first, before), std::min(last, steps.loadCount() - 1 - steps.sizeOf(job) - after)});
    }
  }
}

bool Precedence::givesWay(int job, bool late) const {
  const std::vector<Rates>& rates = rates_[position_];
  for (const int other : rest_) {
    if (other == job) break;
    const int last = envelope_.lastPositions[other];
    const double shorter = shop_.times[job] - shop_.times[other];
    const double award = late ? 0 : std::max(shop_.awards[job] - shop_.awards[other], 0.0);
    const double penalty = std::max(shop_.penalties[job] - shop_.penalties[other], 0.0);
    if (last < countOf(rates) ? shorter >= award * rates[last].award + penalty * rates[last].penalty
                              : shorter == 0 && award == 0 && penalty == 0) {
      return true;
    }
  }
  return false;
}

}  // namespace schedlab::common_due_date
