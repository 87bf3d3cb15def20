#include "models/flow_shop/engine/heads_and_tails.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {
namespace {

template <class T>
Sequence insertInTurn(const Instance& shop, const Sequence& order, Context& context) {
  const TimeTable<T> times(shop);
  HeadsAndTails<T> partial(times);
  std::vector<T> makespans;
  for (const int job : order) {
    partial.priceInsertions(job, makespans, context.tracing());
    const int position =
        static_cast<int>(std::min_element(makespans.begin(), makespans.end()) - makespans.begin());
    partial.insert(position, job);
    context.trace([&] {
      return Step("insert")
          .with("item", job)
          .with("objectives", keysOf(partial.size(), [&](int at) { return shop.inUnits(makespans[at]); }))
          .with("position", position)
          .with("sequence", partial.sequence());
    });
    if (partial.size() < shop.jobCount() && context.spend(Work{partial.size()} * shop.machineCount())) break;
  }
  // Out of time, the jobs that are left follow as they are.
  Sequence sequence = partial.sequence();
  sequence.insert(sequence.end(), order.begin() + partial.size(), order.end());
  return sequence;
}

}  // namespace

/// Nawaz, Enscore and Ham (1983): longest job first, each inserted at the earliest best position.
Solution neh(const Instance& shop, Context& context) {
  const Sequence order = sortedBy(shop.jobCount(), [&](int job) { return -shop.totalTime(job); });
  // A run that is long enough to be aborted needs something to show.
  const Work effort = Work{shop.jobCount()} * shop.jobCount() * shop.machineCount() / 2;
  if (effort > 5 * kMillisecond) context.offer(order);
  return {withLaneType(shop, [&](auto zero) { return insertInTurn<decltype(zero)>(shop, order, context); })};
}

}  // namespace schedlab::flow_shop
