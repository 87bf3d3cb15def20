#pragma once

#include <cstdint>
#include <vector>

#include "common/context.hpp"
#include "shop/exact/node.hpp"

namespace schedlab::shop {

/// The soonest that each task and job could be done if no two open tasks competed for a machine.
/// Every bound starts from these figures. None assumes the triangle inequality.
class Outlook {
 public:
  struct OfTask {
    /// The earliest start and end, its least duration, and the least that its job needs after it.
    double head = 0;
    double end = 0;
    double duration = 0;
    double tail = 0;
    /// The least setup that it can have, on any of its machines.
    double setup = 0;
  };

  /// The open tasks that can run at a station.
  struct OfStation {
    int count = 0;
    double work = 0;
    double leastTime = kInfinity;
  };

  explicit Outlook(const Shop& shop);

  /// False if the run's limit came first, and then the figures mean nothing.
  bool look(const Node& node, const Placed& placed, Context& context);

  const OfTask& task(int task) const { return tasks_[task]; }
  const OfStation& station(int station) const { return stations_[station]; }
  double completion(int job) const { return completions_[job]; }
  /// The objective at those completions: infinite if some task has nowhere to go.
  double cost() const { return cost_; }

  /// For the makespan and the largest lateness: the objective is at least the job's completion plus this.
  double delivery(int job) const { return deliveries_[job]; }
  /// The least setup before the task, if another task precedes it on the machine.
  double setupAfterAnother(int task, int machine) const {
    const int table = shop_.machines[machine].setupTable;
    return table == kNone ? 0 : leastSetups_[table][shop_.tasks[task].family];
  }

 private:
  struct OfMachine {
    /// The soonest that its next task can end, which task that is, and the same without that task.
    double nextEnd = kInfinity;
    int next = kNone;
    double otherEnd = kInfinity;
    double factorNow = 1;
    double bestFactor = 1;
  };

  void findLeastSetups();
  void findDeliveries();
  bool surveyMachines(const Node& node, const Placed& placed, Context& context);
  bool sleeps(int task, int machine) const { return machine < 64 && (asleep_[task] >> machine & 1) != 0; }
  void lookAtTask(const Timeline& timeline, int task, double ready, double readyIfAsleep);
  double lookAlongRoute(const Timeline& timeline, int job, double ready);
  double lookAtOpenJob(const Timeline& timeline, const Placed& placed, int job, double ready);

  const Shop& shop_;
  std::vector<OfTask> tasks_;
  std::vector<OfStation> stations_;
  std::vector<OfMachine> machines_;
  std::vector<double> completions_;
  std::vector<double> deliveries_;
  std::vector<std::vector<double>> leastSetups_;
  /// For each task, the machines on which it is asleep. Overlooking those past 63 only weakens a bound.
  std::vector<std::uint64_t> asleep_;
  std::vector<Work> jobWork_;
  std::vector<int> order_;
  double leastFactor_ = 1;
  double cost_ = 0;
};

}  // namespace schedlab::shop
