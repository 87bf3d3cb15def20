#include "models/batch_tardiness/evaluator.hpp"

#include "search/prefix_model.hpp"

namespace schedlab::batch_tardiness {

double weightedTardiness(const Instance& instance, const Sequence& sequence) {
  return costOf(Evaluator(instance), sequence);
}

Schedule scheduleOf(const Instance& instance, const Sequence& sequence, const JobOrders& /*unused*/) {
  Schedule schedule{.objective = weightedTardiness(instance, sequence),
                    .items = std::vector<ScheduledItem>(instance.size())};
  int units = 0;
  double start = 0;
  for (const int item : sequence) {
    const Batch& batch = instance.batches[item];
    units += batch.size;
    const double end = instance.clock(units);
    const double normalTime = batch.size * instance.clock.unitTime();
    schedule.operations.push_back({.item = item, .start = start, .end = end, .normalTime = normalTime});
    schedule.items[item] = {.start = start,
                            .completion = end,
                            .normalTime = normalTime,
                            .actualTime = end - start,
                            .cost = batch.costAt(end),
                            .due = batch.due};
    start = end;
  }
  return schedule;
}

}  // namespace schedlab::batch_tardiness
