#include "models/learning_flow_shop/engine/machine_bound.hpp"

#include <utility>

#include "models/learning_flow_shop/evaluator.hpp"

namespace schedlab::learning_flow_shop {

MachineBound::MachineBound(const Instance& shop)
    : shop_(shop),
      byWeight_(sortedBy(shop.jobCount(), [&](int job) { return shop.weight(job); })),
      left_(shop.jobCount()) {
  // A long line is sampled evenly, from its last machine to its first.
  constexpr int kMostMachines = 6;
  const int last = shop.machineCount() - 1;
  const int count = std::min(shop.machineCount(), kMostMachines);
  std::vector<Share> even;
  std::vector<Share> early;
  for (int rank = 0; rank < count; ++rank) {
    const int machine = last - rank * last / std::max(count - 1, 1);
    addBlend({{machine, 1}});
    even.push_back({machine, 1.0 / count});
    early.push_back({machine, (2.0 * rank + 1) / (count * count)});
  }
  if (count == 1) return;
  addBlend(even);
  addBlend(early);
}

void MachineBound::addBlend(std::vector<Share> shares) {
  const int jobs = shop_.jobCount();
  Blend blend{.shares = std::move(shares), .savings = std::vector<double>(jobs)};
  blend.times = keysOf(jobs, [&](int job) { return blend.clock(shop_.times(job)); });
  blend.tails = keysOf(jobs, [&](int job) {
    const auto times = shop_.times(job);
    double tail = 0;
    for (const auto [machine, share] : blend.shares) {
      tail += share * std::accumulate(times.begin() + machine + 1, times.end(), 0.0);
    }
    return tail;
  });
  blend.bySmith = sortedBy(jobs, [&](int job) { return ratio(blend.times[job], shop_.weight(job)); });
  blend.byTime = ascending(blend.times);
  blends_.push_back(std::move(blend));
}

double MachineBound::ofAll() {
  enter(inputOrder(shop_.jobCount()));
  return of(Evaluator(shop_).start());
}

Work MachineBound::enter(const Sequence& rest) {
  std::fill(left_.begin(), left_.end(), 0);
  for (const int job : rest) left_[job] = 1;
  lightest_.assign(1, 0);
  for (const int job : byWeight_) {
    if (left_[job]) lightest_.push_back(lightest_.back() + shop_.weight(job));
  }
  weight_ = lightest_.back();
  for (Blend& blend : blends_) {
    priceFlat(blend);
    priceLearning(blend, shop_.jobCount() - countOf(rest));
  }
  return Work{4} * shop_.jobCount() * countOf(blends_);
}

void MachineBound::priceFlat(Blend& blend) const {
  const double factor = shop_.lastFactor();
  double clock = 0;
  double cost = 0;
  for (const int job : blend.bySmith) {
    if (!left_[job]) continue;
    clock += blend.times[job];
    blend.savings[job] = factor * shop_.weight(job) * (clock + blend.tails[job]);
    cost += blend.savings[job];
  }
  blend.flatCost = cost;
  double laterWeight = 0;
  for (auto job = blend.bySmith.rbegin(); job != blend.bySmith.rend(); ++job) {
    if (!left_[*job]) continue;
    blend.savings[*job] += factor * blend.times[*job] * laterWeight;
    laterWeight += shop_.weight(*job);
  }
}

/// A position's extra time delays all the weight from there on. The sum is least if the shortest
/// jobs come first and the lightest ones last.
void MachineBound::priceLearning(Blend& blend, int position) const {
  blend.learningCost = 0;
  for (const int job : blend.byTime) {
    if (position >= shop_.flatFrom()) return;
    if (!left_[job]) continue;
    const double extraTime = (shop_.factor(position) - shop_.lastFactor()) * blend.times[job];
    blend.learningCost += extraTime * lightest_[shop_.jobCount() - position++];
  }
}

}  // namespace schedlab::learning_flow_shop
