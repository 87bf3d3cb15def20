#pragma once

#include <cmath>
#include <optional>
#include <vector>

#include "shop/plan.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// A shop's times as whole ticks that are small enough for 32-bit sums. They are rounded if they must be,
/// which is good enough for a search.
class Scale {
 public:
  /// Nothing if one huge number would leave too few ticks for the others.
  static std::optional<Scale> of(const Shop& shop);

  int time(double units) const { return static_cast<int>(std::rint(units * perTime_)); }
  /// No schedule without needless idle time ends later.
  int horizon() const { return time(horizon_); }

 protected:
  Scale(double perTime, double horizon) : perTime_(perTime), horizon_(horizon) {}

 private:
  double perTime_;
  double horizon_;
};

/// A scale that rounds nothing, for costs too, as a proof needs.
class Ticks : public Scale {
 public:
  /// Nothing if the numbers lie on no decimal grid or are too large, or if the shop has setups.
  static std::optional<Ticks> of(const Shop& shop);

  /// The job's weight, such that weights times ticks of time are ticks of cost.
  int weight(int job) const { return weights_[job]; }
  /// No such schedule costs more.
  int greatestCost() const { return greatestCost_; }
  double inUnits(int cost) const { return cost / perCost_; }
  /// The greatest cost in ticks that is below this objective.
  int costBelow(double objective) const;

 private:
  Ticks(double perTime, double horizon, double perCost) : Scale(perTime, horizon), perCost_(perCost) {}

  double perCost_;
  int greatestCost_ = 0;
  std::vector<int> weights_;
};

/// The plan that lists the tasks by their start. `end` decides ties, so that a visit of no length keeps its
/// turn.
Plan planByStart(const Shop& shop, const std::vector<int>& machines, const std::vector<int>& starts,
                 const std::vector<int>& ends);

}  // namespace schedlab::shop
