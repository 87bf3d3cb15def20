#include "models/learning_flow_shop/evaluator.hpp"

#include "search/prefix_model.hpp"

namespace schedlab::learning_flow_shop {

double weightedCompletion(const Instance& shop, const Sequence& sequence) {
  return costOf(Evaluator(shop), sequence);
}

Schedule scheduleOf(const Instance& shop, const Sequence& sequence, const JobOrders& /*unused*/) {
  const Evaluator evaluator(shop);
  Schedule schedule{.items = std::vector<ScheduledItem>(shop.jobCount())};
  schedule.operations.reserve(sequence.size() * shop.machineCount());
  Evaluator::State before = evaluator.start();
  Evaluator::State after = before;
  for (int position = 0; position < countOf(sequence); ++position) {
    const int job = sequence[position];
    evaluator.extend(before, job, position, after);
    for (int machine = 0; machine < shop.machineCount(); ++machine) {
      const double start = std::max(before.ends[machine], machine > 0 ? after.ends[machine - 1] : 0);
      schedule.operations.push_back({.item = job,
                                     .machine = machine,
                                     .start = start,
                                     .end = after.ends[machine],
                                     .normalTime = shop.times(job)[machine],
                                     .step = machine});
    }
    schedule.items[job] = {.start = before.ends.front(),
                           .completion = after.ends.back(),
                           .normalTime = shop.totalTime(job),
                           .actualTime = shop.totalTime(job) * shop.factor(position),
                           .cost = shop.weight(job) * after.ends.back()};
    std::swap(before, after);
  }
  schedule.objective = before.cost;
  return schedule;
}

}  // namespace schedlab::learning_flow_shop
