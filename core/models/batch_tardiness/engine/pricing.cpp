#include "models/batch_tardiness/engine/pricing.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "models/batch_tardiness/engine/timeline.hpp"
#include "models/batch_tardiness/solvers.hpp"

namespace schedlab::batch_tardiness {
namespace {

bool hasWholeCosts(const Instance& instance) {
  const auto isWhole = [](double value) { return value == std::floor(value); };
  return instance.clock.isLinear() && isWhole(instance.clock.unitTime()) &&
         std::all_of(instance.batches.begin(), instance.batches.end(),
                     [&](const Batch& batch) { return isWhole(batch.due) && isWhole(batch.weight); });
}

/// What the best sequence would save without each batch: a first guess at its price.
std::vector<double> savings(const Instance& instance, Context& context) {
  const int count = instance.size();
  const Timeline timeline(instance, context.best());
  std::vector<double> saved(count);
  for (int at = 0; at < count && !context.spend((count - at) * instance.costWork()); ++at) {
    saved[timeline.sequence[at]] =
        timeline.costAt(at) - timeline.riseIfDelayed(at + 1, count, -timeline.batchAt(at).size);
  }
  return saved;
}

}  // namespace

Prices::Prices(const Instance& instance, std::vector<double> values, const Context& context)
    : context_(&context), values_(std::move(values)), whole_(hasWholeCosts(instance)) {
  for (const double price : values_) {
    sum_ += price;
    magnitude_ += std::abs(price);
  }
}

/// Only the path of a better sequence must not be lost. Its length and the sum of the prices take about
/// 2n additions, each of which errs by at most half an epsilon of its cost plus all the prices.
double Prices::margin() const {
  return (countOf(values_) + 4) * std::numeric_limits<double>::epsilon() *
         (context_->bestObjective() + magnitude_);
}

/// What a better sequence costs at most. One that only rounding could tell from the best is not better.
double Prices::goal() const {
  constexpr double kMostForgiven = 1e-10;
  const double best = context_->bestObjective();
  const double goal = context_->cutoff() - std::min(2 * margin(), kMostForgiven * best);
  return whole_ ? std::min(goal, std::ceil(best) - 1) : goal;
}

double Prices::bound(double length) const {
  if (length >= limit()) return context_->bestObjective();
  const double safe = roughBound(length) - margin();
  return whole_ ? std::ceil(safe) : safe;
}

Pricing::Pricing(const Instance& instance, double searchShare, Context& context)
    : instance_(instance),
      context_(context),
      searchShare_(searchShare),
      start_(context.workDone()),
      prices_(instance, savings(instance, context), context),
      uses_(instance.size()) {}

void Pricing::useSlots(int slotSize) {
  slotSize_ = slotSize;
  std::vector<double> values = prices_.values();
  for (int batch = 0; batch < instance_.size(); ++batch) {
    if (instance_.batches[batch].size < slotSize) values[batch] = 0;
  }
  prices_ = Prices(instance_, values, context_);
}

void Pricing::learnFromPath() {
  // A batch that the slots leave out counts as used, so that its price stays 0.
  for (int batch = 0; batch < instance_.size(); ++batch)
    uses_[batch] = instance_.batches[batch].size < slotSize_ ? 1 : 0;
  for (const int batch : path_) ++uses_[batch];

  if (pathUsesEachBatchOnce()) {
    context_.improve(repairedPath());
  } else if (static_cast<double>(searched_) <
             searchShare_ * static_cast<double>(context_.workDone() - start_)) {
    const Work before = context_.workDone();
    iterateDynasearch(instance_, repairedPath(), 0, context_);
    searched_ += context_.workDone() - before;
  }
}

/// Orders the batches by their mean end on the path, or if it misses them, by their end in the best sequence.
Sequence Pricing::repairedPath() const {
  std::vector<double> ends(instance_.size());
  int units = 0;
  for (const int batch : context_.best()) ends[batch] = units += instance_.batches[batch].size;
  for (const int batch : path_) ends[batch] = 0;
  units = 0;
  for (const int batch : path_) {
    units += instance_.batches[batch].size;
    ends[batch] += static_cast<double>(units) / uses_[batch];
  }
  return ascending(ends);
}

}  // namespace schedlab::batch_tardiness
