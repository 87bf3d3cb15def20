#include <algorithm>

#include "models/parallel_machines/classic/steps.hpp"
#include "shop/classic/dispatching_steps.hpp"

namespace schedlab::parallel_machines {
namespace {

/// The longest chain of work from each job's start to the end.
std::vector<double> levelsOf(const Shop& shop) {
  std::vector<double> levels(shop.jobCount());
  const Sequence& order = shop.precedenceOrder();
  for (auto job = order.rbegin(); job != order.rend(); ++job) {
    double behind = 0;
    for (const int later : shop.jobs[*job].before) behind = std::max(behind, levels[later]);
    levels[*job] = shop.normalGrid().snap(behind + shop.jobs[*job].work);
  }
  return levels;
}

}  // namespace

bool suitsHu(const Shop& shop) {
  const auto fits = [&](const Job& job) { return job.work == shop.jobs[0].work && countOf(job.before) <= 1; };
  return shop.goal == Goal::Makespan && shop.hasOnly(kPrecedence) &&
         std::all_of(shop.jobs.begin(), shop.jobs.end(), fits) && hasIdenticalMachines(shop);
}

/// Hu (1961): a free machine takes the job with the highest level.
Solution hu(const Shop& shop, Context& context) {
  const std::vector<double> levels = levelsOf(shop);
  const Rule highestLevel{.key = [&](const Candidate& task) { return -levels[task.job]; }};
  const DecisionObserver narrator = levelNarrator(shop, context, levels);
  return concluded(shop, context, kDispatchingEnd, dispatched(shop, context, highestLevel, narrator),
                   theoremIf(suitsHu(shop), "hu"));
}

}  // namespace schedlab::parallel_machines
