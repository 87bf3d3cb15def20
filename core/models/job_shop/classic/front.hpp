#pragma once

#include <algorithm>
#include <vector>

#include "shop/dispatcher.hpp"

namespace schedlab::job_shop {

using namespace shop;

/// A job's next operation on one of its machines, if it went there now.
struct Offer {
  int task = kNone;
  int machine = 0;
  double start = 0;
  double end = kInfinity;
};

/// The operations that could go next, and for each machine the one that would end first there.
class Front {
 public:
  explicit Front(const Shop& shop)
      : shop_(shop),
        timeline_(shop),
        waiting_(shop.stationCount()),
        stale_(shop.stationCount(), true),
        earliest_(shop.machineCount()),
        rest_(keysOf(shop.jobCount(), [&](int job) { return shop.jobs[job].work; })) {
    for (int job = 0; job < shop.jobCount(); ++job) {
      waitsFor_.push_back(countOf(shop.jobs[job].after));
      if (waitsFor_[job] == 0) enter(shop.jobs[job].firstTask);
    }
  }

  const Timeline& timeline() const { return timeline_; }

  /// Ties go to the lowest machine. Meaningless once the context must stop.
  Offer firstToEnd(Context& context) {
    Offer first;
    for (int machine = 0; machine < shop_.machineCount(); ++machine) {
      const int station = shop_.machines[machine].station;
      if (stale_[station]) {
        if (context.spend(Work{8} * countOf(waiting_[station]))) break;
        earliest_[machine] = {};
        for (const int task : waiting_[station]) {
          const Slot slot = timeline_.slot(task, machine);
          if (slot.end < earliest_[machine].end) earliest_[machine] = {task, machine, slot.start, slot.end};
        }
      }
      if (earliest_[machine].end < first.end) first = earliest_[machine];
    }
    std::fill(stale_.begin(), stale_.end(), false);
    context.spend(3 * shop_.machineCount() + 100);
    return first;
  }

  /// The operations that could start on its machine before `first` ends, by ascending job.
  std::vector<Candidate> conflictWith(const Offer& first) const {
    Sequence tasks;
    double now = first.start;
    for (const int task : waiting_[shop_.machines[first.machine].station]) {
      const double start = timeline_.slot(task, first.machine).start;
      if (start >= first.end && task != first.task) continue;
      tasks.push_back(task);
      now = std::min(now, start);
    }
    std::vector<Candidate> conflict;
    for (const int task : tasks) {
      const int index = shop_.tasks[task].job;
      const Job& job = shop_.jobs[index];
      const int family = timeline_.machine(first.machine).family;
      conflict.push_back({index, task, now, shop_.normalTime(task, first.machine), rest_[index],
                          timeline_.ready(index), job.due,
                          shop_.normalGrid().snap(job.due - rest_[index]) - now, job.weight,
                          shop_.setup(first.machine, family, shop_.tasks[task].family)});
    }
    return conflict;
  }

  void place(int task, int machine) {
    const int job = shop_.tasks[task].job;
    timeline_.place(task, machine);
    rest_[job] = std::max(0.0, shop_.normalGrid().snap(rest_[job] - shop_.tasks[task].shortest));
    forEachLine(task, [&](Sequence& line) { line.erase(std::lower_bound(line.begin(), line.end(), task)); });
    if (!timeline_.complete(job)) {
      enter(task + 1);
      return;
    }
    for (const int later : shop_.jobs[job].before)
      if (--waitsFor_[later] == 0) enter(shop_.jobs[later].firstTask);
  }

 private:
  template <class Change>
  void forEachLine(int task, Change change) {
    for (int option = shop_.tasks[task].firstOption; option < shop_.tasks[task].endOption; ++option) {
      change(waiting_[shop_.stationOf(option)]);
      stale_[shop_.stationOf(option)] = true;
    }
  }

  void enter(int task) {
    forEachLine(task,
                [&](Sequence& line) { line.insert(std::lower_bound(line.begin(), line.end(), task), task); });
  }

  const Shop& shop_;
  Timeline timeline_;
  /// For each station, in ascending order.
  std::vector<Sequence> waiting_;
  std::vector<char> stale_;
  std::vector<Offer> earliest_;
  std::vector<double> rest_;
  std::vector<int> waitsFor_;
};

}  // namespace schedlab::job_shop
