#include "models/flow_shop/classic/steps.hpp"
#include "models/flow_shop/engine/partial_sequence.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {
namespace {

/// Nawaz, Enscore and Ham (1983): longest job first, each inserted at the earliest best position.
Solution nehWith(PartialSequence& partial, const Instance& shop, const Narrator& narrator, Context& context) {
  const Sequence order = sortedBy(shop.jobCount(), [&](int job) { return -shop.totalTime(job); });
  // A long run that is aborted still has an answer.
  if (partial.workAt(shop.jobCount()) * shop.jobCount() > 10 * kMillisecond) context.offer(order);
  const NehSteps steps(narrator, shop, order);
  for (const int job : order) {
    const int position = partial.bestPositionFor(job);
    steps.inserting(partial, job, position);
    partial.insert(position, job);
    if (partial.size() < shop.jobCount() && context.spend(partial.workAt(partial.size()))) break;
  }
  // Out of time, the jobs that are left follow as they are.
  Solution solution{partial.sequence()};
  solution.sequence.insert(solution.sequence.end(), order.begin() + partial.size(), order.end());
  steps.finished(solution);
  return solution;
}

}  // namespace

Solution neh(const Line& line, Context& context) {
  const auto partial = line.plain() ? emptySequence(line.times()) : emptySequence(line.shop());
  return nehWith(*partial, line.times(), narratorOf(line, context), context);
}

Sequence nehOrder(const Instance& shop, Context& context) {
  return nehWith(*emptySequence(shop), shop, narratorOf(shop, context), context).sequence;
}

}  // namespace schedlab::flow_shop
