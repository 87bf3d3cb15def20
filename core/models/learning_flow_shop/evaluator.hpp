#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <type_traits>
#include <vector>

#include "common/context.hpp"
#include "common/schedule.hpp"
#include "models/learning_flow_shop/instance.hpp"

namespace schedlab::learning_flow_shop {

/// C(i, r) = max(C(i - 1, r), C(i, r - 1)) + p(i, [r]) f(r), as a prefix model. `Ends` holds a time
/// for each machine.
template <class Ends>
class BasicEvaluator {
  static constexpr bool kOnHeap = std::is_same_v<Ends, std::vector<double>>;

 public:
  struct State {
    /// When each machine comes free.
    Ends ends{};
    double cost = 0;
    double weightLeft = 0;
  };

  explicit BasicEvaluator(const Instance& shop)
      : shop_(shop), weightError_(0x1p-52 * shop.jobCount() * shop.totalWeight()) {}

  int size() const { return shop_.jobCount(); }
  Work stepWork() const { return 2 * shop_.machineCount() + 2; }
  double stateHeapBytes() const requires kOnHeap { return sizeof(double) * shop_.machineCount(); }

  State start() const {
    State state{.weightLeft = shop_.totalWeight()};
    if constexpr (kOnHeap) state.ends.resize(shop_.machineCount());
    return state;
  }

  void extend(const State& from, int job, int position, State& to) const {
    const auto times = shop_.times(job);
    const double factor = shop_.factor(position);
    double end = 0;
    for (int machine = 0; machine < countOf(from.ends); ++machine) {
      end = std::max(end, from.ends[machine]) + times[machine] * factor;
      to.ends[machine] = end;
    }
    to.cost = from.cost + shop_.weight(job) * end;
    to.weightLeft = from.weightLeft - shop_.weight(job);
  }

  /// No later job is delayed by more than the machine that is furthest behind.
  double excess(const State& first, const State& second, int /*count*/) const {
    double delay = -kInfinity;
    for (int machine = 0; machine < countOf(first.ends); ++machine) {
      delay = std::max(delay, first.ends[machine] - second.ends[machine]);
    }
    return first.cost - second.cost + first.weightLeft * delay + weightError_ * std::abs(delay);
  }

 private:
  const Instance& shop_;
  /// How far rounding can take `weightLeft` from its true value.
  double weightError_;
};

using Evaluator = BasicEvaluator<std::vector<double>>;
/// The same arithmetic for two machines, with states that need no allocation.
using TwoMachineEvaluator = BasicEvaluator<std::array<double, 2>>;

double weightedCompletion(const Instance& shop, const Sequence& sequence);

Schedule scheduleOf(const Instance& shop, const Sequence& sequence, const JobOrders& unused = {});

}  // namespace schedlab::learning_flow_shop
