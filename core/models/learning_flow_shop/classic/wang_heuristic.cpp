#include <utility>

#include "models/learning_flow_shop/classic/steps.hpp"
#include "models/learning_flow_shop/solvers.hpp"
#include "search/prefix_model.hpp"

namespace schedlab::learning_flow_shop {
namespace {

void offerFourRules(const Instance& shop, const Narrator& narrator) {
  const int jobs = shop.jobCount();
  const std::array keys{keysOf(jobs, [&](int job) { return ratio(shop.times(job)[0], shop.weight(job)); }),
                        keysOf(jobs, [&](int job) { return ratio(shop.times(job)[1], shop.weight(job)); }),
                        keysOf(jobs, [&](int job) { return ratio(shop.totalTime(job), shop.weight(job)); }),
                        keysOf(jobs, [&](int job) { return shop.weight(job); })};
  const std::array orders{ascending(keys[0]), ascending(keys[1]), ascending(keys[2]), descending(keys[3])};
  for (const Sequence& order : orders) narrator.context().offer(order);
  if (narrator.listening()) tellFourRules(narrator, keys, orders);
}

}  // namespace

/// Wang, Bai, Wang and Yin: the best of four priority rules, then one pass over all pairs of
/// positions that keeps each swap that is strictly better.
Solution wangHeuristicWith(const Instance& shop, const Narrator& narrator) {
  offerFourRules(shop, narrator);
  Context& context = narrator.context();
  const TwoMachineEvaluator evaluator(shop);
  const int jobs = shop.jobCount();
  Sequence sequence = context.best();
  for (int first = 0; first < jobs; ++first) {
    for (int second = first + 1; second < jobs; ++second) {
      if (context.countIteration(jobs * evaluator.stepWork())) return {context.best()};
      const double before = context.bestObjective();
      std::swap(sequence[first], sequence[second]);
      const bool kept = costOf(evaluator, sequence) < context.cutoff() && context.offer(sequence);
      if (context.tracing()) tellSwap(narrator, first, second, sequence, before, kept);
      if (!kept) std::swap(sequence[first], sequence[second]);
    }
  }
  return {context.best()};
}

Solution wangHeuristic(const Instance& shop, Context& context) {
  const Narrator narrator = narratorOf(shop, context);
  Solution solution = wangHeuristicWith(shop, narrator);
  tellAnswer(narrator, solution);
  return solution;
}

}  // namespace schedlab::learning_flow_shop
