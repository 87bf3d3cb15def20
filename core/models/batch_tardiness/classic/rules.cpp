#include "models/batch_tardiness/solvers.hpp"
#include "search/rule.hpp"

namespace schedlab::batch_tardiness {
namespace {

template <class Key>
std::vector<double> batchKeys(const Instance& instance, Key key) {
  return keysOf(instance.size(), [&](int batch) { return key(instance.batches[batch]); });
}

std::vector<double> dueDates(const Instance& instance) {
  return batchKeys(instance, [](const Batch& batch) { return batch.due; });
}

std::vector<double> timesPerWeight(const Instance& instance) {
  return batchKeys(instance,
                   [&](const Batch& batch) { return ratio(instance.clock(batch.size), batch.weight); });
}

}  // namespace

/// Shortest first, by the time that a batch would take at the start.
Solution spt(const Instance& instance, Context& context) {
  const auto times = batchKeys(instance, [&](const Batch& batch) { return instance.clock(batch.size); });
  return {sortByRule(context, "F(q)", times)};
}

Solution wspt(const Instance& instance, Context& context) {
  return {sortByRule(context, "F(q)/w", timesPerWeight(instance))};
}

Solution edd(const Instance& instance, Context& context) {
  return {sortByRule(context, "d", dueDates(instance))};
}

Solution wedd(const Instance& instance, Context& context) {
  const auto keys = batchKeys(instance, [](const Batch& batch) { return ratio(batch.due, batch.weight); });
  return {sortByRule(context, "d/w", keys)};
}

void offerQuickStart(const Instance& instance, Context& context) {
  context.improve(ascending(dueDates(instance)));
  context.improve(ascending(timesPerWeight(instance)));
  context.raiseBound(0);
}

}  // namespace schedlab::batch_tardiness
