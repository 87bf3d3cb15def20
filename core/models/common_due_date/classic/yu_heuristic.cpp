#include <algorithm>

#include "models/common_due_date/classic/steps.hpp"
#include "models/common_due_date/solvers.hpp"

namespace schedlab::common_due_date {
namespace {

/// Sorts all jobs by one key, and then the early or the late ones by another.
Sequence sortedTwice(const Instance& shop, const std::vector<double>& keys, Part part,
                     const std::vector<double>& partKeys, const Narrator& narrator) {
  const Sequence sorted = ascending(keys);
  const std::vector<Prefix> prefixes = prefixesOf(shop, sorted);
  const auto isEarly = [&](const Prefix& prefix) { return prefix.clock <= shop.due; };
  const int earlyCount = static_cast<int>(std::count_if(prefixes.begin(), prefixes.end(), isEarly));
  Sequence sequence = sorted;
  const auto firstLate = sequence.begin() + earlyCount;
  const bool early = part == Part::Early;
  std::stable_sort(early ? sequence.begin() : firstLate, early ? firstLate : sequence.end(),
                   [&](int a, int b) { return partKeys[a] < partKeys[b]; });
  if (narrator.listening()) tellResort(shop, narrator, part, sorted, earlyCount, sequence);
  return sequence;
}

}  // namespace

/// Yu, Deng and Zeng (2015): the better of two orders. One is by a/α, with its early jobs sorted
/// again by a/β. The other is by a/β, with its late jobs sorted again by a/α.
Solution yuHeuristicWith(const Instance& shop, const Narrator& narrator) {
  const std::vector<double> byPenalty = ratiosTo(shop, shop.penalties);
  const std::vector<double> byAward = ratiosTo(shop, shop.awards);
  const std::vector orders{sortedTwice(shop, byPenalty, Part::Early, byAward, narrator),
                           sortedTwice(shop, byAward, Part::Late, byPenalty, narrator)};
  for (const Sequence& order : orders) narrator.context().offer(order);
  if (narrator.listening()) tellBetterOrder(narrator, orders);
  return {narrator.context().best()};
}

Solution yuHeuristic(const Instance& shop, Context& context) {
  const Narrator narrator = narratorOf(shop, context);
  narrator.open();
  return yuHeuristicWith(shop, narrator);
}

}  // namespace schedlab::common_due_date
