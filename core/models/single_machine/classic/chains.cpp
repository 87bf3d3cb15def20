#include <algorithm>
#include <utility>

#include "models/single_machine/classic/steps.hpp"
#include "shop/goal.hpp"

namespace schedlab::single_machine {
namespace {

/// Jobs that follow each other in a chain, and will run without another between them.
struct Run {
  int first = 0;
  int count = 1;
  double time = 0;
  double weight = 0;

  double timePerWeight() const { return ratio(time, weight); }
};

/// Cuts a chain into its best prefix, the best prefix of what is left, and so on. A job that is worth more
/// than the run before it cannot overtake that run, so it joins it.
std::vector<Run> runsOf(const Shop& shop, const std::vector<int>& next, int head) {
  std::vector<Run> runs;
  for (int job = head; job != kNone; job = next[job]) {
    Run run{job, 1, shop.jobs[job].work, weightIn(shop, job)};
    for (; !runs.empty() && run.timePerWeight() < runs.back().timePerWeight(); runs.pop_back()) {
      const Run& before = runs.back();
      run = {before.first, before.count + run.count, before.time + run.time, before.weight + run.weight};
    }
    runs.push_back(run);
  }
  return runs;
}

}  // namespace

std::vector<int> chainLinks(const Shop& shop) {
  std::vector<int> links(shop.jobCount(), kNone);
  std::vector<int> chainOf = inputOrder(shop.jobCount());
  std::vector<int> lastOf = chainOf;
  for (const int job : shop.precedenceOrder()) {
    const std::vector<int>& after = shop.jobs[job].after;
    if (after.empty()) continue;
    // It must name the end of one chain. Earlier jobs of that chain add nothing.
    const int chain = chainOf[job] = chainOf[after[0]];
    links[job] = std::exchange(lastOf[chain], job);
    if (!std::binary_search(after.begin(), after.end(), links[job]) ||
        std::any_of(after.begin(), after.end(), [&](int earlier) { return chainOf[earlier] != chain; }))
      return {};
  }
  return links;
}

/// Conway, Maxwell and Miller (1967): of all the chains' prefixes, the one with the most weight per time
/// runs next.
Solution chains(const Shop& shop, Context& context) {
  context.trace([&] { return chain_steps::opening(shop); });
  const std::vector<int> links = chainLinks(shop);
  std::vector<int> next(shop.jobCount(), kNone);
  for (int job = 0; job < shop.jobCount(); ++job)
    if (links[job] != kNone) next[links[job]] = job;

  std::vector<Run> runs;
  for (int head = 0; head < shop.jobCount(); ++head) {
    if (links[head] != kNone) continue;
    for (const Run& run : runsOf(shop, next, head)) runs.push_back(run);
  }

  Sequence sequence;
  for (const int best : sortedBy(countOf(runs), [&](int run) { return runs[run].timePerWeight(); })) {
    const Run& run = runs[best];
    for (int job = run.first, left = run.count; left > 0; job = next[job], --left) sequence.push_back(job);
    context.trace([&] { return chain_steps::ran(shop, sequence, run.count); });
  }
  const bool sumsCompletions = shop.goal == Goal::TotalCompletion || shop.goal == Goal::WeightedCompletion;
  return concluded(shop, context, 3, std::move(sequence),
                   theoremIf(sumsCompletions && shop.hasOnly(kPrecedence | kHarmless), "chains"));
}

}  // namespace schedlab::single_machine
