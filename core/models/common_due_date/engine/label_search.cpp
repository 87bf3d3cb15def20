#include "models/common_due_date/engine/corner_relaxation.hpp"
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
/// A wider beam takes longer than it does to tune the corners.
constexpr int kWidestLinearBeam = 10'000;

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

/// What a prefix's clock and work add to the bound of its set, under the linear estimate.
struct LinearCarry {
  void enter(int done, const Sequence& rest) {
    slopeSum = 0;
    for (const int job : rest) slopeSum += costs.leastSlope(done, job);
  }
  double of(const Prefix& prefix, int done, int /*load*/) const {
    return costs.carriedOver(prefix, done, slopeSum);
  }
  double ofChild(const Prefix& child, int job, int done, int /*load*/) const {
    return costs.carriedOver(child, done, slopeSum - costs.leastSlope(done - 1, job));
  }

  const LinearCosts& costs;
  double slopeSum = 0;
};

/// The same from the corners.
struct CornerCarry {
  static void enter(int /*done*/, const Sequence& /*rest*/) {}
  double of(const Prefix& prefix, int done, int load) const { return corners.restAfter(prefix, done, load); }
  double ofChild(const Prefix& child, int /*job*/, int done, int load) const { return of(child, done, load); }

  const CornerRelaxation& corners;
};

/// Prunes the label DP by a relaxation as well.
template <class Rest, class Carry>
class PricedBound {
 public:
  PricedBound(const Instance& shop, const Boxes& boxes, Rest& rest, Carry carry, Context& context)
      : sizes_(boxes.sizes()), dominance_(shop, boxes.envelope(), context), rest_(rest), carry_(carry) {}

  Work enter(const Sequence& rest) {
    done_ = countOf(sizes_) - countOf(rest);
    carry_.enter(done_, rest);
    return rest_.enter(rest) + dominance_.enter(rest);
  }
  Work sift(const Sequence& rest, Sieve::Labels& labels) { return dominance_.sift(rest, labels); }
  bool allows(const Prefix& prefix, int job) { return rest_.allows(job) && dominance_.allows(prefix, job); }
  double of(const Prefix& prefix) const {
    return prefix.cost + rest_.bound() + carry_.of(prefix, done_, rest_.load());
  }
  double ofChild(const Prefix& /*parent*/, int job, const Prefix& child) const {
    return child.cost + rest_.boundAfter(job) +
           carry_.ofChild(child, job, done_ + 1, rest_.load() + sizes_[job]);
  }
  double bytes() const { return rest_.bytes(); }

 private:
  const std::vector<int>& sizes_;
  Dominance dominance_;
  Rest& rest_;
  Carry carry_;
  int done_ = 0;
};

}  // namespace

Solution unpricedLabels(const Instance& shop, Context& context) {
  const Envelope envelope = widestEnvelope(shop);
  Dominance dominance(shop, envelope, context);
  return labelDp(ComparingEvaluator(shop), dominance, context);
}

Solution pricedLabels(const Instance& shop, int widestLinearBeam, Context& context) {
  const int count = shop.jobCount();
  const int mostLoad = static_cast<int>(std::min(kLoadsPerJob * count, kMostSteps / count / count));
  // Rounding to the grid can add half a step for each job.
  const double bytes = LinearCosts::bytesFor(count, mostLoad + count) +
                       LinearCosts::Relaxation::bytesFor(count, mostLoad + count);
  if (context.mustStop() || !context.claimMemory(bytes)) return context.solution();
  const ComparingEvaluator evaluator(shop);
  Boxes boxes(shop, mostLoad, context);
  const auto beamsWith = [&](auto carry) {
    return [&, carry](auto& rest, int width) {
      PricedBound bound(shop, boxes, rest, carry, context);
      return labelDp(evaluator, bound, context, width);
    };
  };
  Steps steps(boxes.sizes(), context);
  Precedence(shop, boxes.envelope(), context).narrow(steps, context);
  std::vector<double> prices;
  {
    LinearCosts costs(shop, boxes, context);
    LinearCosts::Relaxation linear(std::move(steps), costs, context);
    if (context.mustStop()) return context.solution();
    prices = marginalCosts(linear, context.best());
    Solution solution =
        pricedSearch(linear, prices, {.most = widestLinearBeam}, context, beamsWith(LinearCarry{costs}));
    if (solution.proof || context.mustStop()) return solution;
    steps = linear;
  }
  if (!context.claimMemory(CornerRelaxation::bytesFor(count, steps.loadCount()))) return context.solution();
  Precedence(shop, boxes.envelope(), context).narrow(steps, context);
  CornerRelaxation corners(shop, std::move(steps), boxes, context);
  return pricedSearch(corners, prices, {.first = 64}, context, beamsWith(CornerCarry{corners}));
}

Solution labelSearch(const Instance& shop, Context& context) {
  context.untraced([&] { startWithBound(shop, context); });
  if (shop.jobCount() <= kMostUnpricedJobs) {
    Solution solution;
    context.phase(kUnpricedWork, [&] { solution = unpricedLabels(shop, context); });
    if (solution.proof) return solution;
  }
  context.heuristic(warmUpWork(shop.jobCount(), context), [&] { localSearch(shop, context); });
  return pricedLabels(shop, kWidestLinearBeam, context);
}

}  // namespace schedlab::common_due_date
