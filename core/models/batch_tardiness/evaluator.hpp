#pragma once

#include "common/schedule.hpp"
#include "models/batch_tardiness/instance.hpp"

namespace schedlab::batch_tardiness {

/// Σ w max(0, F(units done) - d), as a prefix model.
class Evaluator {
 public:
  struct State {
    int units = 0;
    double cost = 0;
  };

  explicit Evaluator(const Instance& instance) : instance_(instance) {}

  int size() const { return instance_.size(); }
  Work stepWork() const { return instance_.costWork(); }
  static State start() { return {}; }

  void extend(const State& from, int batch, int /*position*/, State& to) const {
    to.units = from.units + instance_.batches[batch].size;
    to.cost = from.cost + instance_.cost(batch, to.units);
  }

 private:
  const Instance& instance_;
};

double weightedTardiness(const Instance& instance, const Sequence& sequence);

Schedule scheduleOf(const Instance& instance, const Sequence& sequence, const JobOrders& unused = {});

}  // namespace schedlab::batch_tardiness
