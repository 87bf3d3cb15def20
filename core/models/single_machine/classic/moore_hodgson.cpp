#include <queue>
#include <utility>

#include "models/single_machine/classic/steps.hpp"
#include "shop/goal.hpp"
#include "shop/timing.hpp"

namespace schedlab::single_machine {

/// Moore (1968), after Hodgson: add the jobs by due date, and when one is late, drop the longest so far.
Solution mooreHodgson(const Shop& shop, Context& context) {
  const Sequence byDue = sortedBy(shop.jobCount(), [&](int job) { return shop.jobs[job].due; });
  context.trace([&] { return moore_steps::sorted(shop, byDue); });

  Sequence kept;
  Sequence dropped;
  std::priority_queue<std::pair<double, int>> byLength;
  const MachineState empty{.free = shop.machines[0].available};
  MachineState machine = empty;
  const auto run = [&](int job) {
    runOn(shop, 0, machine, job, shop.jobs[job].work, shop.jobs[job].release);
  };

  for (const int job : byDue) {
    kept.push_back(job);
    byLength.emplace(shop.jobs[job].work, job);
    run(job);
    context.trace([&] { return moore_steps::added(shop, kept, dropped, machine.free); });
    if (lateness(shop, job, machine.free) <= 0 || context.mustStop()) continue;

    const auto [time, longest] = byLength.top();
    byLength.pop();
    std::erase(kept, longest);
    dropped.push_back(longest);
    if (shop.hasOnly(kHarmless) && shop.timeGrid().exists()) {
      machine.free = shop.timeGrid().snap(machine.free - time);
    } else {
      machine = empty;
      for (const int other : kept) run(other);
    }
    context.spend(Work{5} * countOf(kept));
    context.trace([&] { return moore_steps::droppedLongest(shop, kept, dropped, machine.free); });
  }

  kept.insert(kept.end(), dropped.begin(), dropped.end());
  return concluded(
      shop, context, 4, std::move(kept),
      theoremIf(simplestGoal(shop) == Goal::LateJobs && shop.hasOnly(kHarmless), "moore-hodgson"));
}

}  // namespace schedlab::single_machine
