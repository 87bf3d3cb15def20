#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "common/context.hpp"
#include "common/lanes.hpp"
#include "shop/plan.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// Turns an order of jobs into a plan of a flexible flow shop: the first stage takes them in that order, each
/// later one as they arrive, and always on the machine that is free first. It can also run the shop
/// backwards.
///
/// A key is a time in ticks with a job in its low bits. A stage keeps its machines' keys in order, and the
/// one that it replaces is the next to leave, so nothing is sorted and eight orders are timed at once.
class StageDecoder {
 public:
  static constexpr int kOrders = 8;

  static bool fits(const Shop& shop, double bytes);
  /// Whether a plan is as good when it is run backwards.
  static bool reversible(const Shop& shop);
  StageDecoder(const Shop& shop, bool backwards);

  /// The order for a lane. It may hold only some of the jobs, but as many in each lane.
  void set(int lane, std::span<const int> order);
  /// Times the orders that were set, and uses them up.
  Work run();
  /// In the shop's own units. It is the objective, unless the times had to be rounded.
  double cost(int lane) const;
  /// When a machine is free, in ticks. A stage's machines are numbered from the first that is free, or
  /// backwards from the last, so that the two directions fit together best.
  void freeAt(int machine, float* times) const;
  double ticksPerUnit() const { return ticksPerUnit_; }

  /// Appends the order's placements, with the machines numbered in that way.
  void decode(Sequence order, Plan& plan) const;

 private:
  using Keys = lanes::Vector<std::int32_t>;

  std::int32_t keyOf(double time) const;
  int stageAt(int step) const { return backwards_ ? shop_.stationCount() - 1 - step : step; }
  int machineAt(const Station& station, int rank) const {
    return backwards_ ? station.endMachine - 1 - rank : station.firstMachine + rank;
  }
  void runStage(int step);

  const Shop& shop_;
  bool backwards_;
  int jobBits_;
  double ticksPerUnit_;
  /// Step by step, for each job counted from 1: its time and its number, as a key.
  std::vector<std::int32_t> times_;
  std::vector<std::int32_t> releases_;
  /// Two vectors for each place in the queue of the stage in hand. The first places are spare.
  std::vector<Keys> queue_;
  int spare_ = 0;
  int count_ = 0;
  /// Two vectors for each machine: those of the stage in hand, and of all as their stages left them.
  std::vector<Keys> machines_;
  std::vector<Keys> ends_;
};

}  // namespace schedlab::shop
