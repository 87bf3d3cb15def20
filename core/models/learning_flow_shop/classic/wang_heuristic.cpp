#include <utility>

#include "models/learning_flow_shop/evaluator.hpp"
#include "models/learning_flow_shop/solvers.hpp"
#include "search/prefix_model.hpp"
#include "search/rule.hpp"

namespace schedlab::learning_flow_shop {
namespace {

void offerFourRules(const Instance& shop, Context& context) {
  const auto offerRule = [&](const char* name, Direction direction, auto key) {
    context.offer(sortByRule(context, name, keysOf(shop.jobCount(), key), direction));
  };
  const auto perWeight = [&](double time, int job) { return ratio(time, shop.weight(job)); };
  offerRule("p1/w", Direction::Ascending, [&](int job) { return perWeight(shop.times(job)[0], job); });
  offerRule("p2/w", Direction::Ascending, [&](int job) { return perWeight(shop.times(job)[1], job); });
  offerRule("(p1+p2)/w", Direction::Ascending, [&](int job) { return perWeight(shop.totalTime(job), job); });
  offerRule("w", Direction::Descending, [&](int job) { return shop.weight(job); });
}

}  // namespace

/// Wang, Bai, Wang and Yin: the best of four priority rules, then one pass over all pairs of
/// positions that keeps each swap that is strictly better.
Solution wangHeuristic(const Instance& shop, Context& context) {
  offerFourRules(shop, context);
  const TwoMachineEvaluator evaluator(shop);
  const int jobs = shop.jobCount();
  Sequence sequence = context.best();
  for (int first = 0; first < jobs; ++first) {
    for (int second = first + 1; second < jobs; ++second) {
      if (context.countIteration(jobs * evaluator.stepWork())) return {context.best()};
      std::swap(sequence[first], sequence[second]);
      const double objective = costOf(evaluator, sequence);
      const bool kept = objective < context.cutoff() && context.offer(sequence);
      context.trace([&] {
        return Step("swap")
            .with("positions", Sequence{first, second})
            .with("sequence", sequence)
            .with("objective", objective)
            .with("kept", kept);
      });
      if (!kept) std::swap(sequence[first], sequence[second]);
    }
  }
  return {context.best()};
}

}  // namespace schedlab::learning_flow_shop
