#include "models/flow_shop/evaluator.hpp"

#include "search/prefix_model.hpp"

namespace schedlab::flow_shop {
namespace {

/// Walks back from the last operation, each time to one that it had to wait for.
std::vector<int> criticalPathOf(const std::vector<Operation>& operations, int machineCount) {
  std::vector<int> path{countOf(operations) - 1};
  while (path.back() > 0) {
    const int at = path.back();
    const bool heldByJob = operations[at].machine > 0 && operations[at - 1].end == operations[at].start;
    path.push_back(heldByJob ? at - 1 : at - machineCount);
  }
  std::reverse(path.begin(), path.end());
  return path;
}

}  // namespace

double makespan(const Instance& shop, const Sequence& sequence) {
  return costOf(Evaluator(shop), sequence);
}

Schedule scheduleOf(const Instance& shop, const Sequence& sequence, const JobOrders& /*unused*/) {
  const Evaluator evaluator(shop);
  const int machines = shop.machineCount();
  Schedule schedule{.items = std::vector<ScheduledItem>(shop.jobCount())};
  schedule.operations.reserve(sequence.size() * machines);
  Evaluator::State before = evaluator.start();
  Evaluator::State after = before;
  double laterWork = 0;
  for (int position = 0; position < countOf(sequence); ++position) {
    const int job = sequence[position];
    evaluator.extend(before, job, position, after);
    for (int machine = 0; machine < machines; ++machine) {
      const double start = std::max(before.ends[machine], machine > 0 ? after.ends[machine - 1] : 0);
      schedule.operations.push_back({.item = job,
                                     .machine = machine,
                                     .start = shop.inUnits(start),
                                     .end = shop.inUnits(after.ends[machine]),
                                     .step = machine});
    }
    const double total = shop.inUnits(shop.totalTime(job));
    schedule.items[job] = {.start = shop.inUnits(before.ends.front()),
                           .completion = after.cost,
                           .normalTime = total,
                           .actualTime = total,
                           .cost = shop.inUnits(after.ends.back() - before.ends.back())};
    if (position > 0) laterWork += shop.times(job).back();
    std::swap(before, after);
  }
  schedule.objective = before.cost;
  schedule.criticalPath = criticalPathOf(schedule.operations, machines);
  const double firstJob = shop.totalTime(sequence.front());
  const double idle = std::max(0.0, before.ends.back() - firstJob - laterWork);
  schedule.makespanParts = {shop.inUnits(firstJob), shop.inUnits(laterWork), shop.inUnits(idle)};
  return schedule;
}

}  // namespace schedlab::flow_shop
