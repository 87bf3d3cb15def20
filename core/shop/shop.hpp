#pragma once

#include <cstdint>
#include <vector>

#include "common/sequence.hpp"
#include "shop/grid.hpp"
#include "shop/parts.hpp"

namespace schedlab::shop {

/// The one shop that all six models are read into. It checks nothing. To build one, set the public
/// fields, add the stations, add each job with its tasks and their options, and call `finish`.
class Shop {
 public:
  Layout layout = Layout::JobShop;
  Goal goal = Goal::Makespan;
  Buffers buffers = Buffers::Unlimited;
  bool preemptive = false;
  Learning learning{};
  std::vector<SetupTable> setupTables{};
  std::vector<Job> jobs{};
  std::vector<Task> tasks{};
  std::vector<Station> stations{};
  /// Physical machines, station by station: at most `limits::kMachines`.
  std::vector<Machine> machines{};

  void addStation(int copies = 1, double available = 0, int setupTable = kNone);
  /// Every job needs a task, and `after` must have no cycle.
  void addJob(Job job);
  /// To the last job. Every task needs an option.
  void addTask(int step, int family);
  /// To the last task, in any order. Of two at the same station, the shorter stays.
  void addOption(int station, double time);
  void reserveOptions(int count);
  /// Works out all that follows. Call it again after changing a public field.
  void finish();

  int jobCount() const { return countOf(jobs); }
  int taskCount() const { return countOf(tasks); }
  int stationCount() const { return countOf(stations); }
  int machineCount() const { return countOf(machines); }
  int optionCount() const { return countOf(optionTimes_); }

  /// Whether a schedule is a sequence of jobs, rather than a plan.
  bool sequenced() const { return layout == Layout::SingleMachine || layout == Layout::FlowShop; }
  /// Whether a job's tasks may run in any order.
  bool open() const { return layout == Layout::OpenShop; }
  /// Whether some task has a choice of machines.
  bool flexible() const { return flexible_; }
  /// Whether it has any of these features.
  bool has(unsigned features) const { return (features_ & features) != 0; }
  /// Whether it has no feature but these. A theorem's condition names those that it survives.
  bool hasOnly(unsigned features = 0) const { return (features_ & ~features) == 0; }

  int stationOf(int option) const { return optionStations_[option]; }
  double timeOf(int option) const { return optionTimes_[option]; }
  /// The task's option at the station, or `kNone`.
  int optionAt(int task, int station) const;
  bool canRun(int task, int machine) const { return optionAt(task, machines[machine].station) != kNone; }
  /// On a machine that can run it.
  double normalTime(int task, int machine) const {
    const Task& it = tasks[task];
    return it.optionCount() == 1 ? it.shortest : timeOf(optionAt(task, machines[machine].station));
  }
  /// The lowest-numbered machine that can run it, which is the only one unless the shop is flexible.
  int firstMachineOf(int task) const { return stations[stationOf(tasks[task].firstOption)].firstMachine; }
  /// Calls `visit(machine, normalTime)` for each machine that can run the task, in ascending order.
  template <class Visit>
  void forEachMachine(int task, Visit visit) const {
    for (int option = tasks[task].firstOption; option < tasks[task].endOption; ++option) {
      const Station& station = stations[stationOf(option)];
      for (int machine = station.firstMachine; machine < station.endMachine; ++machine)
        visit(machine, timeOf(option));
    }
  }

  /// The changeover between two families. `from` is `kNone` before the machine's first task.
  double setup(int machine, int from, int to) const {
    const int index = machines[machine].setupTable;
    if (index == kNone) return 0;
    const SetupTable& table = setupTables[index];
    if (from != kNone) return table.times[from * table.familyCount + to];
    return table.first.empty() ? 0 : table.first[to];
  }

  /// `learning.factor`, from a table where it can be.
  double factor(int count, double work) const {
    if (!has(kLearning)) return 1;
    return count < countOf(factors_) ? factors_[count] : learning.factor(count, work);
  }

  /// The jobs, each behind all of its `after`.
  const Sequence& precedenceOrder() const { return precedenceOrder_; }

  /// What the data lie on, and so all sums of normal times.
  const Grid& normalGrid() const { return normalGrid_; }
  /// What every start, end and due date lies on. There is none under learning.
  const Grid& timeGrid() const { return timeGrid_; }
  /// What the weights lie on, whether or not the objective reads them.
  const Grid& weightGrid() const { return weightGrid_; }
  /// What every value of the objective lies on.
  const Grid& costGrid() const { return costGrid_; }
  /// The share of a time that rounding may have added to it: 0 on a grid.
  double roundingShare() const { return roundingShare_; }

 private:
  void linkJobs();
  void findFeatures();
  void findGrids();

  std::vector<std::int16_t> optionStations_;
  std::vector<double> optionTimes_;
  std::vector<double> factors_;
  Sequence precedenceOrder_;
  unsigned features_ = 0;
  bool flexible_ = false;
  Grid normalGrid_;
  Grid timeGrid_;
  Grid weightGrid_;
  Grid costGrid_;
  double roundingShare_ = 0;
};

}  // namespace schedlab::shop
