#pragma once

#include "common/learning.hpp"
#include "common/schedule.hpp"
#include "models/batch_forgetting/instance.hpp"

namespace schedlab::batch_forgetting {

/// g(k, b), which scales a whole batch under partial transfer. Positions count from 0.
inline double batchFactor(const Instance& shop, const Batch& batch, int position) {
  if (shop.transfer != Transfer::Partial) return 1;
  return deJongCurve(position + 1, batch.batchLearningIndex, shop.incompressibility);
}

/// Runs a batch's jobs in the given order, before any `batchFactor`, with the experience of `learnt`
/// earlier jobs. `onJob(job, start, end)` sees each.
template <class OnJob>
Run runOf(const Instance& shop, const Batch& batch, const Sequence& jobs, int learnt, OnJob onJob) {
  Run run;
  for (const int job : jobs) {
    const double start = run.length;
    run.length += batch.times[job] * deJongCurve(++learnt, batch.learningIndex, shop.incompressibility);
    run.flow += run.length;
    onJob(job, start, run.length);
  }
  return run;
}

inline Run runOf(const Instance& shop, const Batch& batch, const Sequence& jobs, int learnt) {
  return runOf(shop, batch, jobs, learnt, [](int /*job*/, double /*start*/, double /*end*/) {});
}

/// A batch, shortest job first, in a position and after a number of jobs.
Run runAt(const Instance& shop, const Batch& batch, int position, int jobsBefore);

double totalCompletion(const Instance& shop, const Sequence& sequence);

Schedule scheduleOf(const Instance& shop, const Sequence& sequence, const JobOrders& orders = {});

}  // namespace schedlab::batch_forgetting
