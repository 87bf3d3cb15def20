#include <algorithm>
#include <utility>

#include "models/parallel_machines/classic/steps.hpp"
#include "shop/timeline.hpp"

namespace schedlab::parallel_machines {
namespace {

/// Each job goes to the first machine on which it ends by `size`. Stops at a job that fits nowhere.
Plan firstFit(const Shop& shop, Context& context, const Sequence& jobs, double size, bool narrated) {
  std::vector<double> loads(shop.machineCount());
  Plan plan;
  for (const int job : jobs) {
    const double time = shop.jobs[job].work;
    const double room = size + toleranceAt(size) - time;
    const auto load = std::find_if(loads.begin(), loads.end(), [&](double each) { return each <= room; });
    if (load == loads.end()) break;
    *load = shop.normalGrid().snap(*load + time);
    plan.push_back(placement(job, static_cast<int>(load - loads.begin())));
    if (narrated) context.trace([&] { return multifit_steps::fitted(shop, plan, size); });
  }
  context.spend(Work{shop.jobCount()} * shop.machineCount());
  const int misfit = plan.size() < jobs.size() ? jobs[plan.size()] : kNone;
  context.trace([&] { return multifit_steps::packed(shop, plan, size, misfit); });
  return plan;
}

}  // namespace

/// Coffman, Garey and Johnson (1978): bisect for the least size of bin into which first fit decreasing
/// packs the jobs, with a bin for each machine.
Solution multifit(const Shop& shop, Context& context) {
  constexpr int kRounds = 7;
  const Sequence longestFirst = sortedBy(shop.jobCount(), [&](int job) { return -shop.jobs[job].work; });
  context.trace([&] { return multifit_steps::sorted(shop, longestFirst); });

  double total = 0;
  for (const Job& job : shop.jobs) total += job.work;
  const double longest = shop.jobs[longestFirst[0]].work;
  double low = std::max(longest, total / shop.machineCount());
  double high = std::max(longest, 2 * total / shop.machineCount());
  context.trace([&] { return multifit_steps::bracket(low, high); });

  Plan best;
  for (int round = 0; round < kRounds && low < high && !context.mustStop(); ++round) {
    const double size = (low + high) / 2;
    context.trace([&] { return multifit_steps::trying(shop, low, high, size); });
    Plan plan = firstFit(shop, context, longestFirst, size, round == 0);
    const bool fits = countOf(plan) == shop.jobCount();
    (fits ? high : low) = size;
    if (fits) best = std::move(plan);
  }
  if (best.empty()) best = completed(shop, firstFit(shop, context, longestFirst, high, low == high));
  return concluded(shop, context, 5, std::move(best));
}

}  // namespace schedlab::parallel_machines
