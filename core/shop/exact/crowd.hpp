#pragma once

#include <utility>
#include <vector>

#include "common/sequence.hpp"

namespace schedlab::shop {

/// Tasks that must share some machines, with all else forgotten. Every bound here holds with preemption
/// on one machine, and without it on several. Each has rounding taken off.
class Crowd {
 public:
  struct Member {
    /// With its least setup in front: when it can begin, and how long it takes at least.
    double head = 0;
    double length = 0;
    double setup = 0;
    double normalTime = 0;
    /// The latest end that costs nothing more.
    double due = 0;
    double weight = 1;
  };

  std::vector<Member> members;
  /// When each machine is free.
  std::vector<double> free;
  /// Under learning, the least share of its normal time that the crowd's 1st, 2nd, ... task takes.
  std::vector<double> factors;

  /// Too many to sort between two looks at the clock. Only their total work is used, without `factors`.
  bool huge() const { return countOf(members) > 50'000; }

  /// Call it once the three lists are filled.
  void prepare();

  double leastMaxLateness();
  double leastWeightedTardiness();
  double leastLateWeight();

 private:
  double fluidMaxLateness();
  double linearTardiness();
  void sortDues();
  template <class Key>
  void sortMembers(Key key);

  /// The soonest that 1, 2, ... members can be done.
  std::vector<double> ends_;
  std::vector<double> values_;
  std::vector<std::pair<double, double>> heap_;
  double speed_ = 1;
  double rounding_ = 0;
};

}  // namespace schedlab::shop
