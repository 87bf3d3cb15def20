#include <algorithm>

#include "models/common_due_date/evaluator.hpp"
#include "models/common_due_date/solvers.hpp"
#include "search/rule.hpp"

namespace schedlab::common_due_date {
namespace {

enum class Part { Early, Late };

/// Sorts the early or the late jobs of a sequence again.
Sequence resorted(const Instance& shop, Sequence sequence, Part part, const std::vector<double>& keys,
                  Context& context) {
  const std::vector<Prefix> prefixes = prefixesOf(shop, sequence);
  const auto isEarly = [&](const Prefix& prefix) { return prefix.clock <= shop.due; };
  const auto firstLate = sequence.begin() + std::count_if(prefixes.begin(), prefixes.end(), isEarly);
  const bool early = part == Part::Early;
  std::stable_sort(early ? sequence.begin() : firstLate, early ? firstLate : sequence.end(),
                   [&](int a, int b) { return keys[a] < keys[b]; });
  context.trace([&] {
    return Step("resort")
        .with("part", early ? "early" : "late")
        .with("key", early ? "a/β" : "a/α")
        .with("sequence", sequence)
        .with("objective", context.objectiveOf(sequence));
  });
  return sequence;
}

}  // namespace

/// Yu, Deng and Zeng (2015): the better of two orders. One is by a/α, with its early jobs sorted
/// again by a/β. The other is by a/β, with its late jobs sorted again by a/α.
Solution yuHeuristic(const Instance& shop, Context& context) {
  const std::vector<double> byPenalty = ratiosTo(shop, shop.penalties);
  const std::vector<double> byAward = ratiosTo(shop, shop.awards);
  context.offer(resorted(shop, sortByRule(context, "a/α", byPenalty), Part::Early, byAward, context));
  context.offer(resorted(shop, sortByRule(context, "a/β", byAward), Part::Late, byPenalty, context));
  return {context.best()};
}

}  // namespace schedlab::common_due_date
