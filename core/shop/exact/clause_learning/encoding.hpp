#pragma once

#include <vector>

#include "shop/exact/clause_learning/network.hpp"
#include "shop/ticks.hpp"

namespace schedlab::shop::clauses {

/// A task on one machine, and the Boolean that puts it there.
struct Mode {
  int task;
  int machine;
  int length;
  Side chosen;
};

/// The Boolean that is true if one mode ends before another starts, on their machine or in their open job.
struct Ordering {
  Side before;
  int first;
  int second;
};

/// A shop as variables and constraints: a start for each task, a Boolean for each choice, and the cost.
class Encoding {
 public:
  Encoding(const Shop& shop, const Ticks& ticks, Network& network);

  /// How many Booleans would order the shop's tasks.
  static double sizeOf(const Shop& shop);

  Side cost() const { return cost_; }
  Side startOf(int task) const { return starts_[task]; }
  const std::vector<Mode>& modes() const { return modes_; }
  const std::vector<Ordering>& orderings() const { return orderings_; }

  /// For each Boolean of a mode or an ordering, the side that the plan makes true.
  std::vector<Side> sidesOf(const Plan& plan) const;

  /// Once all those Booleans are decided.
  Plan planIn(const Trail& trail) const;

 private:
  void addTimes();
  void addModes();
  void addRoutes();
  void addResource(const std::vector<int>& modes);
  void addOrdering(int first, int second);
  void addLoad(const std::vector<int>& modes);
  void addCost();
  void addClause(std::vector<Literal> literals);
  void follow(int task, Side side, int offset);
  void followJob(int job, Side side, int offset);
  bool isFixed(const Mode& mode) const { return mode.chosen == kAlways; }

  const Shop& shop_;
  const Ticks& ticks_;
  Network& network_;
  Side cost_ = 0;
  std::vector<Side> starts_;
  /// For a sum: each job's completion or tardiness.
  std::vector<Side> charged_;
  std::vector<Mode> modes_;
  std::vector<int> firstMode_;
  std::vector<Ordering> orderings_;
};

}  // namespace schedlab::shop::clauses
