#pragma once

#include <vector>

#include "common/context.hpp"
#include "shop/plan.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// Parallel machines whose makespan depends only on which jobs each gets. Times are in whole ticks if they
/// lie on a grid.
class Loads {
 public:
  static bool fit(const Shop& shop, double bytes);
  Loads(const Shop& shop, Context& context);

  int jobCount() const { return shop_.jobCount(); }
  int machineCount() const { return shop_.machineCount(); }
  /// Infinite where it cannot run.
  double time(int job, int machine) const { return times_[job * machineCount() + machine]; }
  /// The work that the machine can do by then. It is negative before the machine is available.
  double room(int machine, double makespan) const {
    return makespan - inTicks(shop_.machines[machine].available);
  }

  double inTicks(double time) const;
  double inUnits(double ticks) const;
  /// The greatest makespan, in ticks, that beats this objective.
  double below(double objective) const;

  /// What a tick of each machine is worth, about 1: nearly the duals of the linear relaxation.
  double worth(int machine) const { return worths_[machine]; }
  /// The least that the job can take, at those worths.
  double leastCost(int job) const;

  /// From each job's machine.
  static Plan planOf(const Sequence& machines);

 private:
  void findWorths(Context& context);

  const Shop& shop_;
  std::vector<double> times_;
  std::vector<double> worths_;
};

}  // namespace schedlab::shop
