#pragma once

#include <vector>

#include "common/random.hpp"
#include "shop/plan.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop::tabu {

/// A plan of the population, laid out for comparing.
struct Member {
  Member(const Shop& shop, Plan entries, double costInTicks);

  Plan plan;
  double cost;
  /// By task.
  std::vector<int> places;
  /// The tasks of each machine in their order, and in an open shop those of each job.
  std::vector<std::vector<int>> queues;
};

/// The pairs that the two plans order in opposite ways, and twice the tasks that they put on different
/// machines.
int distanceBetween(const Member& one, const Member& other);

Plan randomPlan(const Shop& shop, Random& random);
/// A plan on the way from one to the other.
Plan planBetween(const Shop& shop, const Member& one, const Member& other, Random& random);

}  // namespace schedlab::shop::tabu
