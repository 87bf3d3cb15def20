#pragma once

#include <vector>

#include "shop/exact/crowd.hpp"
#include "shop/exact/outlook.hpp"

namespace schedlab::shop {

/// The bound from one station at a time, with the tasks that can go nowhere else. Where tasks have
/// options, all machines together count as one more station.
class CrowdBound {
 public:
  CrowdBound(const Shop& shop, const Outlook& outlook);

  /// For the node that the outlook has just seen. It returns early once it reaches `enough`.
  double of(const Node& node, const Placed& placed, double enough, Context& context);

 private:
  struct Group {
    Station machines;
    std::vector<int> tasks;
  };

  double ofGroup(const Group& group, const Timeline& timeline, const Placed& placed);
  void addMember(int task);
  void findFactors(const Group& group, const Timeline& timeline);

  const Shop& shop_;
  const Outlook& outlook_;
  std::vector<Group> groups_;
  Crowd crowd_;
  std::vector<double> times_;
  /// The group that decided the last node, and so goes first.
  int first_ = 0;
};

}  // namespace schedlab::shop
