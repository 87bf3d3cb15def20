#pragma once

#include "common/context.hpp"
#include "common/schedule.hpp"
#include "models/common_due_date/instance.hpp"

namespace schedlab::common_due_date {

struct Prefix {
  /// The normal time of its jobs.
  double done = 0;
  /// Their actual time, without setups.
  double work = 0;
  double clock = 0;
  double cost = 0;
};

/// The model's recurrence, as a prefix model.
class Evaluator {
 public:
  using State = Prefix;

  explicit Evaluator(const Instance& shop) : shop_(shop) {}

  int size() const { return shop_.jobCount(); }
  Work stepWork() const { return shop_.workExponent == 1 ? 8 : 40; }
  static State start() { return {}; }

  /// When the setup after a prefix ends.
  double readyAfter(const State& prefix) const { return prefix.clock + shop_.setupRate * prefix.work; }

  double actualTime(const State& from, int job, int position) const {
    return shop_.times[job] * shop_.workFactor(from.done) * shop_.positionFactors[position];
  }

  void extend(const State& from, int job, int position, State& to) const {
    const double actual = actualTime(from, job, position);
    const double end = readyAfter(from) + actual;
    to = {from.done + shop_.times[job], from.work + actual, end, from.cost + shop_.costAt(job, end)};
  }

 protected:
  const Instance& shop_;
};

double objectiveOf(const Instance& shop, const Sequence& sequence);

/// The prefix that ends with each position.
std::vector<Prefix> prefixesOf(const Instance& shop, const Sequence& sequence);

Schedule scheduleOf(const Instance& shop, const Sequence& sequence, const JobOrders& unused = {});

}  // namespace schedlab::common_due_date
