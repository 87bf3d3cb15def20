#pragma once

#include <vector>

#include "common/context.hpp"
#include "models/batch_forgetting/evaluator.hpp"

namespace schedlab::batch_forgetting {

/// The objective, with each delay charged to the batch that causes it. A batch then costs its own
/// completion times from its start, plus its length for each later job. That depends only on how
/// many batches and jobs come before it, so all orders of a set leave the same problem behind.
class Charges {
 public:
  struct State {
    int jobs = 0;
    double cost = 0;
  };

  /// It tells the context of its own work, which is great when batches are large.
  Charges(const Instance& shop, Context& context)
      : shop_(shop), context_(context), total_(shop.transfer == Transfer::Total), sizes_(shop.batchSizes()) {
    const double runCount = static_cast<double>(total_ ? shop.jobCount : size()) * size();
    if (runCount <= kMostRuns) runs_.resize(static_cast<std::size_t>(runCount), kUnknown);
  }

  /// The charge of a batch in a position, counted from 0, after a number of jobs.
  double of(int batch, int position, int jobsBefore) const {
    const Run run =
        runs_.empty() ? compute(batch, position, jobsBefore) : recall(batch, position, jobsBefore);
    return run.flow + run.length * (shop_.jobCount - jobsBefore - sizes_[batch]);
  }

  const std::vector<int>& sizes() const { return sizes_; }

  int size() const { return countOf(sizes_); }
  static Work stepWork() { return 6; }
  static State start() { return {}; }
  void extend(const State& from, int batch, int position, State& to) const {
    to = {from.jobs + sizes_[batch], from.cost + of(batch, position, from.jobs)};
  }
  static double excess(const State& first, const State& second, int /*count*/) {
    return first.cost - second.cost;
  }

 private:
  static constexpr double kMostRuns = 1 << 20;
  static constexpr Run kUnknown{-1, 0};
  static constexpr Work kPowerWork = 30;

  [[gnu::noinline]] Run compute(int batch, int position, int jobsBefore) const {
    context_.spend(kPowerWork * (total_ ? sizes_[batch] : 1));
    return runAt(shop_, shop_.batches[batch], position, jobsBefore);
  }

  Run recall(int batch, int position, int jobsBefore) const {
    Run& run = runs_[(total_ ? jobsBefore : position) * size() + batch];
    if (run.length < 0) run = compute(batch, position, jobsBefore);
    return run;
  }

  const Instance& shop_;
  Context& context_;
  bool total_;
  std::vector<int> sizes_;
  /// Filled as they are asked for. Empty if there would be too many.
  mutable std::vector<Run> runs_;
};

}  // namespace schedlab::batch_forgetting
