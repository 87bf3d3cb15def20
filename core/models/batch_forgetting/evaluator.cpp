#include "models/batch_forgetting/evaluator.hpp"

#include <numeric>

#include "common/checks.hpp"

namespace schedlab::batch_forgetting {
namespace {

Run scaled(Run run, double factor) {
  return {factor * run.length, factor * run.flow};
}

/// The batches that have run so far.
struct Timeline {
  /// Adds a batch, and returns the sum of its jobs' completion times.
  double append(const Batch& batch, Run run) {
    const double share = batch.size() * clock + run.flow;
    cost += share;
    clock += run.length;
    jobs += batch.size();
    ++batches;
    return share;
  }

  int batches = 0;
  int jobs = 0;
  double clock = 0;
  double cost = 0;
};

void checkJobOrders(const Instance& shop, const JobOrders& orders) {
  if (countOf(orders) > shop.batchCount()) {
    throw Error(ErrorCode::InvalidInput, "jobOrder",
                say("forgetting.longJobOrder", {countOf(orders), shop.batchCount()}));
  }
  for (int at = 0; at < countOf(orders); ++at) {
    const std::optional<Sequence>& order = orders[at];
    if (order) checkPermutation(*order, shop.batches[at].size(), "jobOrder[" + std::to_string(at) + "]");
  }
}

}  // namespace

Run runAt(const Instance& shop, const Batch& batch, int position, int jobsBefore) {
  if (shop.transfer == Transfer::Total) return runOf(shop, batch, batch.jobs, jobsBefore);
  return scaled(batch.alone, batchFactor(shop, batch, position));
}

double totalCompletion(const Instance& shop, const Sequence& sequence) {
  Timeline line;
  for (const int item : sequence) {
    line.append(shop.batches[item], runAt(shop, shop.batches[item], line.batches, line.jobs));
  }
  return line.cost;
}

Schedule scheduleOf(const Instance& shop, const Sequence& sequence, const JobOrders& orders) {
  checkJobOrders(shop, orders);
  Schedule schedule{.items = std::vector<ScheduledItem>(shop.batchCount())};
  schedule.operations.reserve(shop.jobCount);
  Timeline line;
  for (const int item : sequence) {
    const Batch& batch = shop.batches[item];
    const Sequence jobs = item < countOf(orders) ? orders[item].value_or(batch.jobs) : batch.jobs;
    const double start = line.clock;
    const double factor = batchFactor(shop, batch, line.batches);
    const auto addOperation = [&](int job, double from, double to) {
      schedule.operations.push_back(
          {item, 0, start + factor * from, start + factor * to, batch.times[job], job});
    };
    const int learnt = shop.transfer == Transfer::Total ? line.jobs : 0;
    const Run run = scaled(runOf(shop, batch, jobs, learnt, addOperation), factor);
    const double cost = line.append(batch, run);
    schedule.items[item] = {.start = start,
                            .completion = line.clock,
                            .normalTime = std::accumulate(batch.times.begin(), batch.times.end(), 0.0),
                            .actualTime = run.length,
                            .cost = cost};
  }
  schedule.objective = line.cost;
  return schedule;
}

}  // namespace schedlab::batch_forgetting
