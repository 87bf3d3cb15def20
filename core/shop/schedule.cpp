#include "shop/schedule.hpp"

#include <algorithm>
#include <utility>

#include "common/measures.hpp"
#include "shop/preemption.hpp"
#include "shop/timeline.hpp"

namespace schedlab::shop {
namespace {

/// Writes down the operations, and for each the one that it had to wait for.
class ScheduleWriter {
 public:
  explicit ScheduleWriter(const Shop& shop)
      : shop_(shop),
        lastOfJob_(shop.jobCount(), kNone),
        lastOnMachine_(shop.machineCount(), kNone),
        freedBy_(shop.machineCount(), kNone),
        complete_(shop.jobCount()) {
    schedule_.items.resize(shop.jobCount());
  }

  Schedule write(const Plan& plan) {
    schedule_.operations.reserve(shop_.taskCount() * (shop_.has(kSetups) ? 2 : 1));
    if (shop_.preemptive) {
      writePieces(plan);
    } else {
      writeTasks(plan);
    }
    schedule_.objective = objectiveOf(shop_, plan);
    describeJobs();
    traceCriticalPath();
    if (std::find(complete_.begin(), complete_.end(), false) == complete_.end()) takeMeasures();
    if (shop_.sequenced()) return std::move(schedule_);
    std::stable_sort(started_.begin(), started_.end(), [&](int first, int second) {
      return schedule_.items[first].start < schedule_.items[second].start;
    });
    schedule_.sequence = std::move(started_);
    return std::move(schedule_);
  }

 private:
  int add(const Operation& operation, int cause) {
    schedule_.operations.push_back(operation);
    causes_.push_back(cause);
    return countOf(causes_) - 1;
  }

  bool endsAt(int operation, double time) const {
    return operation != kNone && schedule_.operations[operation].end == time;
  }

  void addWork(const Operation& operation, int cause, double normalTime) {
    ScheduledItem& item = schedule_.items[operation.item];
    if (lastOfJob_[operation.item] == kNone) {
      item.start = operation.start;
      started_.push_back(operation.item);
    }
    item.completion = operation.end;
    item.normalTime = shop_.normalGrid().snap(item.normalTime + normalTime);
    item.actualTime =
        shop_.has(kLearning) ? item.actualTime + (operation.end - operation.start) : item.normalTime;
    lastOfJob_[operation.item] = lastOnMachine_[operation.machine] = freedBy_[operation.machine] =
        add(operation, cause);
  }

  void writePieces(const Plan& plan) {
    for (const Piece& piece : piecesOf(shop_, plan)) {
      const int before = lastOnMachine_[piece.machine];
      const Job& job = shop_.jobs[piece.job];
      addWork({.item = piece.job, .machine = piece.machine, .start = piece.start, .end = piece.end},
              endsAt(before, piece.start) ? before : kNone, piece.last ? job.work : 0);
      complete_[piece.job] = piece.last;
    }
  }

  void writeTasks(const Plan& plan) {
    Timeline timeline(shop_);
    for (const int entry : plan) {
      timeline.append(entry,
                      [&](int task, int machine, const Slot& slot) { writeTask(task, machine, slot); });
      if (shop_.has(kNoWait)) blameLateStart(entry);
    }
    for (int job = 0; job < shop_.jobCount(); ++job) complete_[job] = timeline.complete(job);
  }

  void writeTask(int task, int machine, const Slot& slot) {
    const int job = shop_.tasks[task].job;
    const double normalTime = shop_.normalTime(task, machine);
    Operation operation{.item = job, .machine = machine, .step = shop_.tasks[task].step};
    int cause = freedBy_[machine];
    if (slot.setupEnd > slot.setupStart) {
      Operation setup = operation;
      setup.start = slot.setupStart;
      setup.end = slot.setupEnd;
      setup.setup = true;
      cause = add(setup, cause);
    }
    if (shop_.has(kNoWait)) margins_.emplace_back(slot.start - slot.setupEnd, cause);
    const int previous = lastOfJob_[job];
    if (endsAt(previous, slot.start)) {
      cause = previous;
    } else if (slot.start > slot.setupEnd) {
      cause = kNone;
      for (const int earlier : shop_.jobs[job].after)
        if (endsAt(lastOfJob_[earlier], slot.start)) cause = lastOfJob_[earlier];
    }
    if (shop_.has(kBlocking) && previous != kNone && !endsAt(previous, slot.start)) {
      schedule_.operations[previous].blockedUntil = slot.start;
      freedBy_[machine - 1] = cause;
    }
    operation.start = slot.start;
    operation.end = slot.end;
    if (shop_.has(kLearning)) operation.normalTime = normalTime;
    addWork(operation, cause, normalTime);
  }

  /// Without waits, a job's first operations are held back by the machine with the least margin.
  void blameLateStart(int job) {
    if (schedule_.items[job].start > shop_.jobs[job].release) {
      const int tightest =
          static_cast<int>(std::min_element(margins_.begin(), margins_.end()) - margins_.begin());
      causes_[lastOnMachine_[tightest]] = margins_[tightest].second;
      for (int machine = 0; machine < tightest; ++machine)
        causes_[lastOnMachine_[machine]] = lastOnMachine_[machine + 1];
    }
    margins_.clear();
  }

  void describeJobs() {
    for (int job = 0; job < shop_.jobCount(); ++job) {
      ScheduledItem& item = schedule_.items[job];
      item.release = shop_.jobs[job].release;
      if (std::isfinite(shop_.jobs[job].due)) item.due = shop_.jobs[job].due;
      if (!complete_[job]) continue;
      if (item.due) item.lateness = lateness(shop_, job, item.completion);
      item.cost = shop_.costGrid().snap(jobCost(shop_, job, item.completion));
    }
    if (!takesMaximum(shop_.goal)) return;
    // Shares must add up to the objective, so the first job that reaches it bears it all.
    bool borne = false;
    for (int job = 0; job < shop_.jobCount(); ++job) {
      double& cost = schedule_.items[job].cost;
      if (!complete_[job] || cost != schedule_.objective || std::exchange(borne, true)) cost = 0;
    }
  }

  void traceCriticalPath() {
    const std::vector<Operation>& operations = schedule_.operations;
    int last = kNone;
    for (int index = 0; index < countOf(operations); ++index)
      if (last == kNone || operations[index].end >= operations[last].end) last = index;
    for (; last != kNone; last = causes_[last]) schedule_.criticalPath.push_back(last);
    std::reverse(schedule_.criticalPath.begin(), schedule_.criticalPath.end());
  }

  void takeMeasures() {
    measure(schedule_, keysOf(shop_.jobCount(), [&](int job) { return shop_.jobs[job].weight; }),
            keysOf(shop_.machineCount(), [&](int machine) { return shop_.machines[machine].available; }));
    const Grid& grid = shop_.timeGrid();
    for (ScheduledItem& item : schedule_.items) item.flowTime = grid.snap(item.flowTime);
    for (const char* id : {"total-completion", "total-tardiness", "idle-time", "setup-time"})
      schedule_.measures[id] = grid.snap(schedule_.measures[id]);
    schedule_.measures[kObjectiveIds[static_cast<int>(shop_.goal)]] = schedule_.objective;
  }

  const Shop& shop_;
  Schedule schedule_;
  std::vector<int> causes_;
  std::vector<int> lastOfJob_;
  std::vector<int> lastOnMachine_;
  /// The operation whose end let each machine go.
  std::vector<int> freedBy_;
  std::vector<bool> complete_;
  Sequence started_;
  /// For the job in hand: how long each machine was ready before it came, and what made it ready.
  std::vector<std::pair<double, int>> margins_;
};

}  // namespace

Schedule scheduleOf(const Shop& shop, const Plan& plan) {
  return ScheduleWriter(shop).write(plan);
}

}  // namespace schedlab::shop
