#pragma once

#include <vector>

#include "shop/exact/outlook.hpp"

namespace schedlab::shop {

/// Tries every order of a station's last few tasks, between their heads and tails, with their real setups
/// and learning. If none is cheap enough, no plan is.
class StationTrial {
 public:
  StationTrial(const Shop& shop, const Outlook& outlook);

  /// For the node that the outlook has just seen.
  bool rulesOut(const Node& node, const Placed& placed, double cutoff, Context& context);

 private:
  static constexpr int kMostTasks = 7;

  bool rulesOutAt(int station, const Placed& placed);
  bool fits(int done, int machine, const MachineState& state, double cost);
  bool fitsFrom(int done, int machine, double cost);
  double costWith(double cost, int job, double completion) const;

  const Shop& shop_;
  const Outlook& outlook_;
  /// For each station, the tasks that can go nowhere else.
  std::vector<std::vector<int>> bound_;
  std::vector<double> completions_;
  int first_ = 0;

  const Timeline* timeline_ = nullptr;
  double cutoff_ = 0;
  std::vector<int> tasks_;
  int endMachine_ = 0;
  /// The tasks that may come here or go elsewhere. They are left out, but might shorten setups and teach.
  int guests_ = 0;
  double guestWork_ = 0;
  bool returns_ = false;
  int stepsLeft_ = 0;
  Work work_ = 0;
};

}  // namespace schedlab::shop
