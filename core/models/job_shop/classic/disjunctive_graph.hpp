#pragma once

#include <vector>

#include "shop/plan.hpp"
#include "shop/shop.hpp"

namespace schedlab::job_shop {

/// A node for each task, with its normal time. Arcs follow the routes, `after`, and the orders of the
/// machines that are fixed. It never has a cycle. Each task must have just one machine.
class DisjunctiveGraph {
 public:
  explicit DisjunctiveGraph(const shop::Shop& shop);

  const shop::Shop& shop() const { return shop_; }

  /// The longest path up to the task's start, and from its end on.
  double head(int task) const { return heads_[task]; }
  double tail(int task) const { return tails_[task]; }
  double length() const { return length_; }

  /// In their order, if the machine is fixed.
  const Sequence& tasksOn(int machine) const { return tasksOn_[machine]; }
  bool isFixed(int machine) const { return fixed_[machine]; }

  /// Where the order would close a cycle, a task is held back behind those that it has to follow.
  void fix(int machine, const Sequence& order);
  void loosen(int machine);

  /// The tasks in an order that follows every arc.
  shop::Plan plan() const;

  /// About what `fix` or `loosen` costs, in the units of `Work`.
  int work() const { return 40 * arcCount_; }

 private:
  template <class Visit>
  void forEachSuccessor(int task, Visit visit) const;
  std::vector<int> predecessorCounts() const;
  void link(int machine, bool fixed);
  bool findPaths();
  Sequence withoutCycle(const Sequence& order) const;

  const shop::Shop& shop_;
  std::vector<Sequence> tasksOn_;
  std::vector<bool> fixed_;
  std::vector<int> nextOnMachine_;
  Sequence sorted_;
  std::vector<double> earliest_;
  std::vector<double> heads_;
  std::vector<double> tails_;
  double length_ = 0;
  int arcCount_ = 0;
};

}  // namespace schedlab::job_shop
