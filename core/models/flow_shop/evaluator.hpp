#pragma once

#include <vector>

#include "common/context.hpp"
#include "common/schedule.hpp"
#include "models/flow_shop/instance.hpp"

namespace schedlab::flow_shop {

/// C(i, r) = max(C(i - 1, r), C(i, r - 1)) + p(i, [r]), as a prefix model.
class Evaluator {
 public:
  struct State {
    /// When each machine comes free, in ticks.
    std::vector<double> ends;
    double cost = 0;
  };

  explicit Evaluator(const Instance& shop) : shop_(shop) {}

  int size() const { return shop_.jobCount(); }
  Work stepWork() const { return 2 * shop_.machineCount() + 4; }
  State start() const { return {std::vector<double>(shop_.machineCount())}; }

  void extend(const State& from, int job, int /*position*/, State& to) const {
    const auto times = shop_.times(job);
    double end = 0;
    for (int machine = 0; machine < shop_.machineCount(); ++machine) {
      end = std::max(end, from.ends[machine]) + times[machine];
      to.ends[machine] = end;
    }
    to.cost = shop_.inUnits(end);
  }

 private:
  const Instance& shop_;
};

/// Also takes a partial sequence.
double makespan(const Instance& shop, const Sequence& sequence);

Schedule scheduleOf(const Instance& shop, const Sequence& sequence, const JobOrders& unused = {});

}  // namespace schedlab::flow_shop
