#include "models/learning_flow_shop/engine/candidates.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace schedlab::learning_flow_shop {

Candidates::Candidates(const Instance& shop) : shop_(shop), open_(shop.jobCount()) {
  Sequence order = sortedBy(shop.jobCount(), [&](int job) { return -shop.weight(job); });
  std::stable_sort(order.begin(), order.end(),
                   [&](int a, int b) { return shop.times(a)[0] < shop.times(b)[0]; });
  std::map<std::vector<double>, Sequence> byLaterTimes;
  for (const int job : order)
    byLaterTimes[{shop.times(job).begin() + 1, shop.times(job).end()}].push_back(job);
  for (auto& [times, group] : byLaterTimes) {
    if (group.size() > 1) groups_.push_back(std::move(group));
  }
}

void Candidates::enter(const Sequence& rest) {
  std::fill(open_.begin(), open_.end(), 0);
  const auto hasWeight = [&](int job) { return shop_.weight(job) > 0; };
  if (std::none_of(rest.begin(), rest.end(), hasWeight)) {
    open_[rest.front()] = 1;
    return;
  }
  const bool learning = shop_.jobCount() - countOf(rest) < shop_.flatFrom();
  for (const int job : rest) open_[job] = learning || hasWeight(job);
  for (const Sequence& group : groups_) {
    double heaviest = -1;
    for (const int job : group) {
      // Without a branch, which could not be predicted: a job that is not open weighs -1.
      const double weight = open_[job] * shop_.weight(job) + (open_[job] - 1);
      open_[job] = weight > heaviest;
      heaviest = std::max(heaviest, weight);
    }
  }
}

}  // namespace schedlab::learning_flow_shop
