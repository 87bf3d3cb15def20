#include "shop/search/tuned/soft_annealing.hpp"

#include <cmath>

#include "shop/offer.hpp"

namespace schedlab::shop {

SoftAnnealing::SoftAnnealing(const Shop& shop, Context& context)
    : shop_(shop),
      context_(context),
      stages_(shop, context),
      rounds_(context, 2e4 * shop.taskCount(), 4, 1e5 * shop.jobCount() * shop.taskCount()) {
  for (const Job& job : shop.jobs) meanTime_ += job.work / shop.taskCount();
}

Work SoftAnnealing::step() {
  Work work = 0;
  if (sweepsLeft_-- == 0) {
    sweepsLeft_ = 8 * shop_.stationCount();
    length_ = std::min(length_, rounds_.inRound() + rounds_.left());
    if (rounds_.inRound() >= length_) {
      report();
      stages_.load(context_.best());
      length_ = rounds_.start();
    }
    const double progress = rounds_.inRound() / (length_ + 1);
    stages_.setSoftness(meanTime_ * 0.5 * std::pow(0.08 / 0.5, progress));
    heat_ = 0.02 * std::pow(0.02 / 0.02, progress);
    work += Work{30} * shop_.taskCount();
  }
  work += stages_.sweepNext(heat_);
  if (stages_.turned()) {
    work += Work{3} * shop_.taskCount();
    if (const double makespan = stages_.makespan(); makespan < cutoffFor(bestMakespan_)) {
      bestMakespan_ = makespan;
      best_ = stages_.plan();
    }
  }
  rounds_.count(work);
  return work;
}

void SoftAnnealing::report() {
  if (!best_.empty()) offerPlan(shop_, context_, best_);
  best_.clear();
}

}  // namespace schedlab::shop
