#pragma once

#include "shop/dispatcher.hpp"

/// The nine dispatching rules. Each has a file of its id.
namespace schedlab::shop {

Rule firstComeFirstServed(const Shop& shop);
Rule shortestTime(const Shop& shop);
Rule longestTime(const Shop& shop);
Rule weightedShortestTime(const Shop& shop);
Rule earliestDueDate(const Shop& shop);
Rule leastSlack(const Shop& shop);
Rule criticalRatio(const Shop& shop);
Rule mostWorkRemaining(const Shop& shop);
Rule apparentTardinessCost(const Shop& shop);

/// What `atc` divides the slack and the setup by. It leaves out a term whose unit is 0.
struct AtcUnits {
  double slack = 0;
  double setup = 0;
};
AtcUnits atcUnits(const Shop& shop);

}  // namespace schedlab::shop
