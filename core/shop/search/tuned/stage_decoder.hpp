#pragma once

#include <array>
#include <cstdint>
#include <vector>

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

  /// The order for a lane.
  void set(int lane, const Sequence& order);
  /// Times the orders that were set, and uses them up.
  Work run();
  /// In the shop's own units. It is the objective, unless the times had to be rounded.
  double cost(int lane) const;
  /// The mean of the last ends on the last stage.
  double meanEnd(int lane) const;

  Plan planOf(const Sequence& order) const;
  /// The order in which the last stage finishes the jobs, from the last on.
  Sequence mirrored(const Sequence& order) const;

 private:
  using Keys = lanes::Vector<std::int32_t>;

  std::int32_t keyOf(double time) const;
  int stageAt(int step) const { return backwards_ ? shop_.stationCount() - 1 - step : step; }
  void runStage(int step);
  Sequence decode(Sequence order, Plan& plan) const;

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
  std::vector<Keys> machines_;
};

}  // namespace schedlab::shop
