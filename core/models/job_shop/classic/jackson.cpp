#include <algorithm>
#include <utility>

#include "models/job_shop/classic/steps.hpp"

namespace schedlab::job_shop {
namespace {

/// Johnson's rule: the smallest time that is left gives its job the first free position if it is that of
/// a first operation, and the last if not.
Sequence inJohnsonOrder(const Shop& shop, Context& context, const Sequence& jobs) {
  const auto time = [&](int at, int step) {
    return shop.tasks[shop.jobs[jobs[at]].firstTask + step].shortest;
  };
  if (countOf(jobs) < 2) return jobs;
  context.trace([&] { return jackson_steps::group(shop, jobs); });
  Sequence order(jobs.size(), kNone);
  int front = 0;
  int back = countOf(jobs) - 1;
  for (const int at :
       sortedBy(countOf(jobs), [&](int each) { return std::min(time(each, 0), time(each, 1)); })) {
    const bool inFront = time(at, 0) <= time(at, 1);
    const int position = inFront ? front++ : back--;
    order[position] = jobs[at];
    context.trace([&] { return jackson_steps::placed(shop, jobs, order, position, inFront); });
  }
  return order;
}

}  // namespace

bool suitsJackson(const Shop& shop) {
  return shop.machineCount() <= 2 && !shop.flexible() &&
         std::all_of(shop.jobs.begin(), shop.jobs.end(), [](const Job& job) { return job.taskCount() <= 2; });
}

/// Jackson (1956): each machine runs the jobs that go on to the other machine, then those that stay, and then
/// those that come from the other. The jobs that cross are in Johnson's order.
Solution jackson(const Shop& shop, Context& context) {
  Routes routes;
  for (int job = 0; job < shop.jobCount(); ++job) {
    const int from = shop.firstMachineOf(shop.jobs[job].firstTask);
    const int to = shop.firstMachineOf(shop.jobs[job].endTask - 1);
    (from == to ? routes.staying : routes.crossing)[from].push_back(job);
  }
  context.trace([&] { return jackson_steps::grouped(shop, routes); });
  for (Sequence& jobs : routes.crossing) jobs = inJohnsonOrder(shop, context, jobs);

  Plan plan;
  const auto add = [&](int task) { plan.push_back(placement(task, shop.firstMachineOf(task))); };
  for (const Sequence& jobs : routes.crossing)
    for (const int job : jobs) add(shop.jobs[job].firstTask);
  for (int machine = 0; machine < shop.machineCount(); ++machine) {
    for (const int job : routes.staying[machine])
      for (int task = shop.jobs[job].firstTask; task < shop.jobs[job].endTask; ++task) add(task);
    for (const int job : routes.crossing[1 - machine]) add(shop.jobs[job].firstTask + 1);
    context.trace([&] { return jackson_steps::lined(shop, routes, plan, machine); });
  }
  return concluded(shop, context, 6, std::move(plan), theoremIf(specialCase(shop) == "jackson", "jackson"));
}

}  // namespace schedlab::job_shop
