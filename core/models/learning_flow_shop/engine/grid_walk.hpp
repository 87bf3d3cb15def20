#pragma once

#include "models/learning_flow_shop/engine/grid.hpp"
#include "models/learning_flow_shop/evaluator.hpp"

namespace schedlab::learning_flow_shop {

/// The evaluator, which also follows the prefix's path through the grid.
class GridWalk : public TwoMachineEvaluator {
 public:
  struct State : TwoMachineEvaluator::State {
    int lag = 0;
    /// The last job, if it ran at the flat stage, and the lag before it.
    int lastJob = -1;
    int lastLag = 0;
  };

  GridWalk(const Instance& shop, const Grid& grid) : TwoMachineEvaluator(shop), grid_(grid) {}

  State start() const { return {TwoMachineEvaluator::start()}; }

  void extend(const State& from, int job, int position, State& to) const {
    TwoMachineEvaluator::extend(from, job, position, to);
    to.lag = grid_.move(grid_.stageAt(position), job).lagAfter(from.lag);
    to.lastJob = position >= grid_.flatStage() ? job : -1;
    to.lastLag = from.lag;
  }

 private:
  const Grid& grid_;
};

}  // namespace schedlab::learning_flow_shop
