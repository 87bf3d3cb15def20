#include "search/pricing.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace schedlab {

Prices::Prices(std::vector<double> values, bool whole, const Context& context)
    : context_(&context), values_(std::move(values)), whole_(whole) {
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

Pricing::Pricing(Prices first, std::vector<int> sizes, Context& context, PathListener listener)
    : context_(context),
      sizes_(std::move(sizes)),
      listener_(std::move(listener)),
      prices_(std::move(first)),
      uses_(prices_.values().size()),
      faults_(uses_.size()) {}

void Pricing::learnFromPath() {
  std::fill(uses_.begin(), uses_.end(), 0);
  for (const int item : path_) ++uses_[item];
  for (int item = 0; item < countOf(uses_); ++item)
    faults_[item] += ((uses_[item] == 1 ? 0 : 1) - faults_[item]) / 16;
  if (pathUsesEachItemOnce()) {
    context_.improve(path_);
  } else if (listener_) {
    listener_(path_, uses_);
  }
}

void Pricing::sublimate(Network network, const Network::Precedes& precedes) {
  tune(network, kClosely);
  // Tuning gets as much work as tracking, and a split takes more items for as long as that adds few nodes.
  Work tuning = 0;
  Work tracking = 0;
  for (int count = 4; !context_.mustStop() && !pathUsesEachItemOnce();) {
    const int nodes = network.nodeCount();
    const Work start = context_.workDone();
    const Sequence items = itemsToTrack(network, count);
    std::optional<Network> split = network.tracking(items, precedes, prices_.values(), prices_.limit());
    if (!split) {
      count = (countOf(items) + 3) / 4;
      continue;
    }
    network = std::move(*split);
    for (const int item : items) faults_[item] = 0;
    if (network.nodeCount() < 1.4 * nodes) count = std::min(2 * count, Network::kMostTracked);
    if (network.nodeCount() > 2 * nodes) count = (count + 1) / 2;
    prune(network);
    const Work pruned = context_.workDone();
    tracking += pruned - start;
    if (tuning > tracking) continue;
    tune(network, kRoughly);
    tuning += context_.workDone() - pruned;
  }
}

/// Those with the fewest nodes for their faults. The last path has a fault, so there is at least one.
Sequence Pricing::itemsToTrack(const Network& network, int count) const {
  const std::vector<int> nodes = network.nodesOfEachItem();
  Sequence items = sortedBy(countOf(uses_), [&](int item) { return ratio(nodes[item] + 1, faults_[item]); });
  std::erase_if(items, [&](int item) { return faults_[item] == 0; });
  items.resize(std::min(count, countOf(items)));
  return items;
}

}  // namespace schedlab
