#include "models/common_due_date/evaluator.hpp"

#include "search/prefix_model.hpp"

namespace schedlab::common_due_date {

double objectiveOf(const Instance& shop, const Sequence& sequence) {
  return costOf(Evaluator(shop), sequence);
}

std::vector<Prefix> prefixesOf(const Instance& shop, const Sequence& sequence) {
  const Evaluator evaluator(shop);
  std::vector<Prefix> prefixes(sequence.size());
  for (int at = 0; at < countOf(sequence); ++at) {
    evaluator.extend(at > 0 ? prefixes[at - 1] : Prefix{}, sequence[at], at, prefixes[at]);
  }
  return prefixes;
}

Schedule scheduleOf(const Instance& shop, const Sequence& sequence, const JobOrders& /*unused*/) {
  const Evaluator evaluator(shop);
  Schedule schedule{.items = std::vector<ScheduledItem>(shop.jobCount())};
  Prefix prefix;
  for (int position = 0; position < countOf(sequence); ++position) {
    const int job = sequence[position];
    const double start = evaluator.readyAfter(prefix);
    const double actual = evaluator.actualTime(prefix, job, position);
    if (start > prefix.clock) {
      schedule.operations.push_back({.item = job, .start = prefix.clock, .end = start, .setup = true});
    }
    evaluator.extend(prefix, job, position, prefix);
    schedule.operations.push_back(
        {.item = job, .start = start, .end = prefix.clock, .normalTime = shop.times[job]});
    schedule.items[job] = {.start = start,
                           .completion = prefix.clock,
                           .normalTime = shop.times[job],
                           .actualTime = actual,
                           // Adding zero turns the -0 of an early job without award into 0.
                           .cost = shop.costAt(job, prefix.clock) + 0.0,
                           .due = shop.due};
  }
  schedule.objective = prefix.cost;
  return schedule;
}

}  // namespace schedlab::common_due_date
