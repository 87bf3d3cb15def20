#include "shop/search/annealing.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "shop/offer.hpp"

namespace schedlab::shop {

Annealing::Annealing(const Shop& shop, std::unique_ptr<Moves> moves, int freedom, Context& context)
    : shop_(shop), moves_(std::move(moves)), context_(context), freedom_(freedom) {}

void Annealing::startRound() {
  constexpr double kLastShare = 0.001;
  offerBest();
  moves_->load(context_.best());
  best_ = context_.bestObjective();
  length_ = length_ == 0 ? 10 * freedom_ : std::min(1.5 * length_, 1e5 * freedom_);
  stepsLeft_ = length_;
  // A short round has no time to recover from much heat.
  share_ = std::clamp(length_ / freedom_ / 4000, 2 * kLastShare, 0.2);
  cooling_ = std::pow(kLastShare / share_, 1 / length_);
}

void Annealing::offerBest() {
  if (unoffered_.empty()) return;
  offerPlan(shop_, context_, unoffered_);
  unoffered_.clear();
  lastOffer_ = context_.workDone();
}

[[gnu::noinline]] void Annealing::step() {
  const double before = moves_->guide();
  const double limit = before - temperature_ * std::log(1 - context_.random().unit());
  const double guide = moves_->propose(limit);
  share_ *= cooling_;
  if (guide > before + toleranceAt(before) && guide < kInfinity) {
    if (temperature_ == 0) temperature_ = (guide - before) / 100;
    const double warmer = std::min(temperature_ * (1 + 0.1 * share_), guide - before + temperature_);
    temperature_ = guide <= limit ? warmer * 0.9 : warmer;
  }
  if (guide > limit || guide == kInfinity || context_.limitReached()) return;
  moves_->accept();
  if (moves_->objective() >= cutoffFor(best_)) return;
  best_ = moves_->objective();
  unoffered_ = moves_->plan();
  const Work pause = std::max<Work>(kMillisecond / 8, 200 * Work{countOf(unoffered_)});
  if (best_ <= context_.lowerBound() || context_.workDone() - lastOffer_ > pause) offerBest();
}

void Annealing::resume() {
  if (context_.bestObjective() < cutoffFor(best_) && stepsLeft_ > 0 && length_ < 200 * freedom_) {
    moves_->load(context_.best());
  }
  best_ = context_.bestObjective();
  while (!context_.countIteration(40)) {
    if (stepsLeft_-- <= 0) {
      startRound();
    } else {
      step();
    }
  }
  offerBest();
}

}  // namespace schedlab::shop
