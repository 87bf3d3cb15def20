#include <queue>
#include <utility>

#include "models/single_machine/classic/steps.hpp"

namespace schedlab::single_machine {

/// Lawler (1973): fill the sequence from the back. Of the jobs with no unplaced successor, the one that is
/// least late there goes last. They would all end at the same time, so it is the one that is due last.
Solution lawler(const Shop& shop, Context& context) {
  std::vector<int> successors(shop.jobCount());
  std::priority_queue<std::pair<double, int>> free;
  double end = shop.machines[0].available;
  for (int job = 0; job < shop.jobCount(); ++job) {
    end = shop.normalGrid().snap(end + shop.jobs[job].work);
    successors[job] = countOf(shop.jobs[job].before);
    if (successors[job] == 0) free.emplace(shop.jobs[job].due, job);
  }
  context.trace([&] { return lawler_steps::opening(shop, end); });

  Sequence back;
  while (!free.empty()) {
    context.trace([&] { return lawler_steps::candidates(shop, back, end); });
    const int job = free.top().second;
    free.pop();
    back.push_back(job);
    context.trace([&] { return lawler_steps::placed(shop, back, end); });
    end = shop.normalGrid().snap(end - shop.jobs[job].work);
    for (const int earlier : shop.jobs[job].after)
      if (--successors[earlier] == 0) free.emplace(shop.jobs[earlier].due, earlier);
  }
  return concluded(
      shop, context, 4, {back.rbegin(), back.rend()},
      theoremIf(shop.goal == Goal::MaxLateness && shop.hasOnly(kPrecedence | kHarmless), "lawler"));
}

}  // namespace schedlab::single_machine
