#include "models/common_due_date/engine/linear_costs.hpp"
#include "models/common_due_date/engine/precedence.hpp"
#include "models/common_due_date/engine/sieve.hpp"
#include "models/common_due_date/solvers.hpp"
#include "search/label_dp.hpp"
#include "search/priced_search.hpp"

namespace schedlab::common_due_date {
namespace {

/// Up to this many jobs, dominance alone is usually done before any prices could be tuned.
constexpr int kMostUnpricedJobs = 26;
constexpr Work kUnpricedWork = 15 * kMillisecond;
/// The grid of the relaxation is as fine as this for each job, and coarser where it would have too many
/// steps.
constexpr double kLoadsPerJob = 64;
constexpr double kMostSteps = 5e8;

/// Prunes the label DP by dominance alone.
class Dominance {
 public:
  Dominance(const Instance& shop, const Envelope& envelope, Context& context)
      : precedence_(shop, envelope, context), sieve_(shop, envelope) {}

  Work enter(const Sequence& rest) { return precedence_.enter(rest); }
  Work sift(const Sequence& rest, Sieve::Labels& labels) { return sieve_.sift(rest, labels); }
  bool allows(const Prefix& prefix, int job) { return precedence_.allows(prefix, job); }
  static double of(const Prefix& /*prefix*/) { return -kInfinity; }
  static double ofChild(const Prefix& /*parent*/, int /*job*/, const Prefix& /*child*/) { return -kInfinity; }

 private:
  Precedence precedence_;
  Sieve sieve_;
};

/// Prunes it by the relaxation as well.
class PricedBound {
 public:
  PricedBound(const Instance& shop, const LinearCosts& costs, PricedRest<LinearCosts>& rest, Context& context)
      : jobCount_(shop.jobCount()), dominance_(shop, costs.envelope(), context), costs_(costs), rest_(rest) {}

  Work enter(const Sequence& rest) {
    done_ = jobCount_ - countOf(rest);
    slopeSum_ = 0;
    for (const int job : rest) slopeSum_ += costs_.leastSlope(done_, job);
    return rest_.enter(rest) + dominance_.enter(rest);
  }
  Work sift(const Sequence& rest, Sieve::Labels& labels) { return dominance_.sift(rest, labels); }
  bool allows(const Prefix& prefix, int job) { return rest_.allows(job) && dominance_.allows(prefix, job); }
  double of(const Prefix& prefix) const {
    return prefix.cost + rest_.bound() + costs_.carriedOver(prefix, done_, slopeSum_);
  }
  double ofChild(const Prefix& /*parent*/, int job, const Prefix& child) const {
    const double slopeSum = slopeSum_ - costs_.leastSlope(done_, job);
    return child.cost + rest_.boundAfter(job) + costs_.carriedOver(child, done_ + 1, slopeSum);
  }
  double bytes() const { return rest_.bytes(); }

 private:
  int jobCount_;
  Dominance dominance_;
  const LinearCosts& costs_;
  PricedRest<LinearCosts>& rest_;
  int done_ = 0;
  double slopeSum_ = 0;
};

}  // namespace

Solution unpricedLabels(const Instance& shop, Context& context) {
  const Envelope envelope = widestEnvelope(shop);
  Dominance dominance(shop, envelope, context);
  return labelDp(ComparingEvaluator(shop), dominance, context);
}

Solution pricedLabels(const Instance& shop, Context& context) {
  const int count = shop.jobCount();
  const int mostLoad = static_cast<int>(std::min(kLoadsPerJob * count, kMostSteps / count / count));
  // Rounding to the grid can add half a step for each job.
  const double bytes = LinearCosts::bytesFor(count, mostLoad + count) +
                       LinearCosts::Relaxation::bytesFor(count, mostLoad + count);
  if (context.mustStop() || !context.claimMemory(bytes)) return context.solution();
  const ComparingEvaluator evaluator(shop);
  LinearCosts costs(shop, mostLoad, context);
  return pricedSearch(costs, context, [&](PricedRest<LinearCosts>& rest, int width) {
    PricedBound bound(shop, costs, rest, context);
    return labelDp(evaluator, bound, context, width);
  });
}

Solution labelSearch(const Instance& shop, Context& context) {
  context.untraced([&] { startWithBound(shop, context); });
  if (shop.jobCount() <= kMostUnpricedJobs) {
    Solution solution;
    context.phase(kUnpricedWork, [&] { solution = unpricedLabels(shop, context); });
    if (solution.proof) return solution;
  }
  context.heuristic(warmUpWork(shop.jobCount(), context), [&] { localSearch(shop, context); });
  return pricedLabels(shop, context);
}

}  // namespace schedlab::common_due_date
