#pragma once

#include <functional>
#include <vector>

#include "common/context.hpp"
#include "shop/timeline.hpp"

namespace schedlab::shop {

/// What a dispatching rule may know of a task that could start. In a flow shop it is the whole job.
struct Candidate {
  int job = 0;
  int task = 0;
  double now = 0;
  /// Its normal time on this machine.
  double time = 0;
  /// The job's remaining normal work, with this task, at each step's shortest option.
  double rest = 0;
  /// Since when the job has been ready for this step.
  double ready = 0;
  double due = kInfinity;
  /// due − now − rest.
  double slack = kInfinity;
  double weight = 1;
  double setup = 0;
};

/// The least key goes first. What the key reads tells the dispatcher how to keep its queues.
struct Rule {
  std::function<double(const Candidate&)> key;
  /// Whether it reads `time` or `setup`. Then it must not fall as `rest` falls, `ready` rises or `setup`
  /// rises.
  bool readsMachine = false;
  /// Whether two waiting tasks can change places as `now` rises. Then it must not rise with `now`.
  bool readsClock = false;
};

/// One choice, before it is carried out.
struct Decision {
  int machine = 0;
  /// By ascending job.
  std::vector<Candidate> candidates{};
  Candidate chosen{};
  /// The plan so far.
  const Plan& plan;
};

using DecisionObserver = std::function<void(const Decision&)>;

/// The plan that never leaves a machine idle while work waits. At the earliest time at which a task could
/// start, setups aside, the lowest-numbered such machine takes the least key; ties go to the lowest job.
///
/// `observer` hears of each choice for as long as the context traces. A long run that is stopped fills
/// in the rest plainly.
Plan dispatched(const Shop& shop, Context& context, const Rule& rule, const DecisionObserver& observer = {});

}  // namespace schedlab::shop
