#include "shop/search/tabu/population.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "shop/goal.hpp"
#include "shop/search/tabu/span_walk.hpp"
#include "shop/search/tabu/sum_walk.hpp"

namespace schedlab::shop::tabu {

Population::Population(const Shop& shop, const Scale& scale, Context& context)
    : shop_(shop), scale_(scale), context_(context), dense_(shop, scale, context) {
  if (takesMaximum(shop.goal)) {
    walk_ = std::make_unique<SpanWalk>(shop, scale_, context);
  } else {
    walk_ = std::make_unique<SumWalk>(shop, scale_, context);
  }
  beginEpoch();
}

void Population::beginEpoch() {
  ++epochs_;
  epochStart_ = context_.workDone();
  members_.clear();
  distances_.clear();
  walking_ = false;
  firstSpread_ = 0;
  // A short run affords fewer and shorter walks.
  const double moves = budget() / walk_->workPerMove();
  const double length = !takesMaximum(shop_.goal) ? 0.2 : shop_.flexible() ? 0.8 : 3;
  patience_ = static_cast<std::int64_t>(std::clamp(length * std::sqrt(moves), 100.0, 100'000.0));
  size_ = static_cast<int>(std::clamp(0.25 * std::sqrt(moves / static_cast<double>(patience_)), 3.0, 30.0));
}

Plan Population::nextStart() {
  constexpr int kDenseDraws = 300;
  if (std::exchange(hasNews_, false)) return context_.best();
  Random& random = context_.random();
  const bool filling = countOf(members_) < size_;
  if (shop_.open() && takesMaximum(shop_.goal) && (filling || random.below(2) == 0))
    return dense_.bestOf(kDenseDraws);
  context_.spend(100 * shop_.taskCount());
  if (filling) return randomPlan(shop_, random);
  const int one = random.below(size_);
  const int other = (one + 1 + random.below(size_ - 1)) % size_;
  return planBetween(shop_, members_[one], members_[other], random);
}

/// The worse of the closest pair leaves if they are too alike, and otherwise the worst of all.
void Population::admit(Member child) {
  std::vector<int> row;
  for (int index = 0; index < countOf(members_); ++index) {
    row.push_back(distanceBetween(child, members_[index]));
    context_.spend(30 * shop_.taskCount());
    distances_[index].push_back(row.back());
  }
  row.push_back(0);
  distances_.push_back(std::move(row));
  members_.push_back(std::move(child));
  if (countOf(members_) <= size_) return;

  const auto worse = [&](int older, int newer) {
    return members_[newer].cost > members_[older].cost ? newer : older;
  };
  int closest = std::numeric_limits<int>::max();
  int crowded = 0;
  int worst = 0;
  double total = 0;
  for (int newer = 1; newer <= size_; ++newer) {
    worst = worse(worst, newer);
    for (int older = 0; older < newer; ++older) {
      total += distances_[older][newer];
      if (distances_[older][newer] >= closest) continue;
      closest = distances_[older][newer];
      crowded = worse(older, newer);
    }
  }
  if (firstSpread_ == 0) firstSpread_ = total / (size_ * (size_ + 1) / 2.0);
  const double tooAlike = 5 + 0.3 * firstSpread_ * shareLeft();
  const int leaver = closest <= tooAlike ? crowded : worst;
  members_.erase(members_.begin() + leaver);
  distances_.erase(distances_.begin() + leaver);
  for (std::vector<int>& others : distances_) others.erase(others.begin() + leaver);
}

/// An epoch ends with the time limit, or sooner if the shop is small enough to be searched afresh.
double Population::budget() const {
  const auto spent = static_cast<double>(context_.workDone() - epochStart_);
  const double size = shop_.taskCount();
  const double longest = 100 * walk_->workPerMove() * size * size * epochs_;
  return 1 + std::min(longest, spent + static_cast<double>(context_.workLeft()));
}

double Population::shareLeft() const {
  return 1 - static_cast<double>(context_.workDone() - epochStart_) / budget();
}

void Population::run() {
  hasNews_ = hasNews_ || context_.bestObjective() < known_;
  while (!context_.mustStop()) {
    if (!walking_) walk_->begin(nextStart());
    walking_ = !walk_->run(patience_);
    if (walking_) break;
    admit({shop_, takesMaximum(shop_.goal) ? walk_->best() : walk_->bestInTime(), walk_->bestCost()});
    if (shareLeft() < 0) beginEpoch();
  }
  known_ = context_.bestObjective();
}

}  // namespace schedlab::shop::tabu
