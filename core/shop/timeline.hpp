#pragma once

#include <span>
#include <vector>

#include "shop/goal.hpp"
#include "shop/plan.hpp"
#include "shop/timing.hpp"

namespace schedlab::shop {

/// A schedule that grows at its end, without preemption. Copy it to branch. It trusts its caller to
/// append each task once, and only when its job's earlier tasks and `after` jobs are in.
class Timeline {
 public:
  explicit Timeline(const Shop& shop);

  void clear();

  /// The end of the job's last task. Before its first: its release, or the end of its `after` jobs.
  double ready(int job) const {
    double time = jobs_[job].ready;
    if (shop_->has(kPrecedence) && !started(job))
      for (const int earlier : shop_->jobs[job].after) time = std::max(time, jobs_[earlier].ready);
    return time;
  }
  int tasksLeft(int job) const { return jobs_[job].left; }
  bool started(int job) const { return jobs_[job].left < shop_->jobs[job].taskCount(); }
  bool complete(int job) const { return jobs_[job].left == 0; }
  /// Whether it has a task left, and all its `after` jobs are complete.
  bool mayGo(int job) const;
  /// The next task on its route. Not for an open shop.
  int nextTask(int job) const { return shop_->jobs[job].endTask - jobs_[job].left; }
  const MachineState& machine(int machine) const { return machines_[machine]; }

  /// The objective over the complete jobs.
  double cost() const { return shop_->costGrid().snap(cost_); }

  /// Where `place` would put the task.
  Slot slot(int task, int machine) const {
    return slotOn(*shop_, machine, machines_[machine], task, shop_->normalTime(task, machine),
                  ready(shop_->tasks[task].job));
  }

  Slot place(int task, int machine) {
    const int job = shop_->tasks[task].job;
    const Slot slot =
        runOn(*shop_, machine, machines_[machine], task, shop_->normalTime(task, machine), ready(job));
    advance(job, 1, slot.end);
    return slot;
  }

  /// Appends a placement, or in a sequenced shop a job. Calls `visit(task, machine, slot)` for each task.
  template <class Visit>
  void append(int entry, Visit visit) {
    if (shop_->sequenced()) {
      advance(entry, tasksLeft(entry), runDownLine(*shop_, machines_, entry, ready(entry), visit));
    } else {
      visit(taskIn(entry), machineIn(entry), place(taskIn(entry), machineIn(entry)));
    }
  }
  void append(int entry) { append(entry, kIgnoreSlots); }

 private:
  struct JobState {
    double ready = 0;
    int left = 0;
  };

  void advance(int job, int tasks, double end) {
    jobs_[job] = {end, jobs_[job].left - tasks};
    if (complete(job)) cost_ = joined(shop_->goal, cost_, jobCost(*shop_, job, end));
  }

  const Shop* shop_;
  std::vector<JobState> jobs_;
  std::vector<MachineState> machines_;
  double cost_ = 0;
};

/// The objective of a valid plan, with preemption where the shop has it. Of a partial plan, it is that
/// of the complete jobs.
double objectiveOf(const Shop& shop, const Plan& plan);

/// About what `objectiveOf` costs, in the units of `Work`.
inline int timingWork(const Shop& shop) {
  return 100 + shop.taskCount() * (shop.preemptive ? 100 : 10);
}

/// Some valid plan, in linear time.
Plan plainPlan(const Shop& shop);

/// Makes a valid partial plan whole, in linear time.
Plan completed(const Shop& shop, Plan plan);

}  // namespace schedlab::shop
