#pragma once

#include <vector>

#include "shop/plan.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// Moves an entry along a plan, and takes along whatever it may not pass, so that the plan stays valid.
class Shifter {
 public:
  struct Keep {
    /// False lets a task of an open shop pass its own job's others.
    bool jobOrder = true;
    /// True changes no order but on the entry's own machine.
    bool machineOrders = false;
  };

  explicit Shifter(const Shop& shop) : shop_(shop), jobs_(shop.jobCount()), machines_(shop.machineCount()) {}

  /// Moves the entry at `from` just past the one at `to`. Only places between the two change.
  void shift(Plan& plan, int from, int to, Keep keep);

 private:
  int jobOf(int entry) const { return shop_.sequenced() ? entry : shop_.tasks[taskIn(entry)].job; }

  const Shop& shop_;
  /// Those that carry the present stamp are taken along.
  std::vector<unsigned> jobs_;
  std::vector<unsigned> machines_;
  unsigned stamp_ = 0;
  std::vector<int> taken_;
};

}  // namespace schedlab::shop
