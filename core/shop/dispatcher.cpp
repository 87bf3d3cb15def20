#include "shop/dispatcher.hpp"

#include <algorithm>
#include <cmath>
#include <queue>
#include <utility>

#include "shop/waiting_line.hpp"

namespace schedlab::shop {
namespace {

/// Events in the order of time: a job becomes ready, or a machine looks for work.
///
/// Each station has a line of tasks. Where a job waits at many stations at once and its key is the same at
/// all, one line of jobs serves them all instead.
class Dispatcher {
 public:
  Dispatcher(const Shop& shop, Context& context, const Rule& rule)
      : shop_(shop),
        context_(context),
        rule_(rule),
        timeline_(shop),
        shared_((shop.open() || shop.layout == Layout::ParallelMachines) &&
                (!rule.readsMachine || shop.optionCount() > kMostLined)),
        lines_(shared_ ? 1 : shop.stationCount()),
        waitingAt_(shop.stationCount()),
        asleep_(shop.stationCount()),
        placed_(shop.taskCount()),
        jobs_(shop.jobCount()) {
    double work = 0;
    for (int job = 0; job < shop.jobCount(); ++job) {
      jobs_[job] = {.rest = shop.jobs[job].work, .waitsFor = countOf(shop.jobs[job].after)};
      if (jobs_[job].waitsFor == 0) arrivals_.emplace(shop.jobs[job].release, job);
      work += shop.jobs[job].work;
    }
    pace_ = work / shop.taskCount() * countOf(lines_) / shop.machineCount();
    sleepers_ = shop.sequenced() ? 1 : shop.machineCount();
    for (int machine = 0; machine < sleepers_; ++machine)
      asleep_[shop.machines[machine].station].push_back(machine);
    if (!shop.open()) return;
    openTasks_.assign(static_cast<size_t>(shop.jobCount()) * shop.stationCount(), kNone);
    for (int task = 0; task < shop.taskCount(); ++task)
      openTasks_[shop.tasks[task].job * shop.stationCount() + shop.stationOf(shop.tasks[task].firstOption)] =
          task;
  }

  Plan run(const DecisionObserver& observer) {
    const Work finishAnywayUntil = context_.workDone() + 30 * kMillisecond;
    while (!arrivals_.empty() || !looks_.empty()) {
      if (context_.spend(std::exchange(work_, 0) + 60) && context_.workDone() > finishAnywayUntil)
        return completed(shop_, std::move(plan_));
      const bool arrival =
          looks_.empty() || (!arrivals_.empty() && arrivals_.top().first <= looks_.top().first);
      Events& events = arrival ? arrivals_ : looks_;
      const auto [time, who] = events.top();
      events.pop();
      now_ = time;
      if (arrival) {
        arrive(who);
      } else if (const int station = shop_.machines[who].station; waitingAt_[station] == 0) {
        asleep_[station].push_back(who);
        ++sleepers_;
      } else {
        const int task = choose(who);
        if (observer && context_.tracing()) observer(decision(task, who));
        start(task, who);
      }
    }
    return std::move(plan_);
  }

 private:
  using Entry = WaitingLine::Entry;
  using Events =
      std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, std::greater<>>;

  struct JobState {
    double rest = 0;
    double ready = 0;
    int waitsFor = 0;
    bool waiting = false;
  };

  /// Beyond this many options, a line for each station would take too much memory.
  static constexpr int kMostLined = 2'000'000;

  /// Calls `visit(task, station)` wherever the job could go next.
  template <class Visit>
  void forEachPlace(int job, Visit visit) {
    if (shop_.open()) {
      for (int station = 0; station < shop_.stationCount(); ++station)
        if (const int task = taskAt(job, station); task != kNone) visit(task, station);
      work_ += 2 * shop_.stationCount();
      return;
    }
    const int task = timeline_.nextTask(job);
    for (int option = shop_.tasks[task].firstOption; option < shop_.tasks[task].endOption; ++option)
      visit(task, shop_.stationOf(option));
    work_ += 4 * shop_.tasks[task].optionCount();
  }

  /// An open shop does this twice a task for every station, so its loop has no branch.
  void countWaiting(int job, int change) {
    if (!shop_.open())
      return forEachPlace(job, [&](int /*task*/, int station) { waitingAt_[station] += change; });
    const int stations = shop_.stationCount();
    const int* tasks = &openTasks_[job * stations];
    int* waiting = waitingAt_.data();
    for (int station = 0; station < stations; ++station)
      waiting[station] += change * (tasks[station] != kNone);
    work_ += stations / 2;
  }

  int taskAt(int job, int station) const {
    if (shop_.open()) return openTasks_[job * shop_.stationCount() + station];
    const int task = timeline_.nextTask(job);
    return shop_.optionAt(task, station) == kNone ? kNone : task;
  }

  void arrive(int job) {
    jobs_[job].waiting = true;
    jobs_[job].ready = now_;
    const bool joinsLines = !shared_ && !(shop_.open() && timeline_.started(job));
    if (shared_) join(0, {0, job, timeline_.tasksLeft(job)});
    countWaiting(job, 1);
    if (!joinsLines && sleepers_ == 0) return;
    forEachPlace(job, [&](int task, int station) {
      if (joinsLines)
        join(station, {0, job, task, shop_.normalTime(task, shop_.stations[station].firstMachine)});
      if (asleep_[station].empty()) return;
      sleepers_ -= countOf(asleep_[station]);
      for (const int machine : asleep_[station])
        looks_.emplace(std::max(now_, timeline_.machine(machine).free), machine);
      work_ += 40 * countOf(asleep_[station]);
      asleep_[station].clear();
    });
  }

  void join(int line, Entry entry) {
    entry.key = floorOf(entry, line);
    lines_[line].push(entry);
  }

  Candidate candidate(int job, int task, double time, double setup, double now) const {
    const Job& it = shop_.jobs[job];
    const double rest = jobs_[job].rest;
    const double slack = shop_.normalGrid().snap(it.due - rest) - now;
    return {job,   task,      now,  shop_.sequenced() ? rest : time, rest, jobs_[job].ready, it.due,
            slack, it.weight, setup};
  }

  Candidate candidateOn(int task, int machine, double now) const {
    const Task& it = shop_.tasks[task];
    const double setup = shop_.setup(machine, timeline_.machine(machine).family, it.family);
    return candidate(it.job, task, shop_.normalTime(task, machine), setup, now);
  }

  double floorOf(const Entry& entry, int line) {
    work_ += 30;
    if (shared_ && rule_.readsMachine) return -kInfinity;
    return rule_.key(candidate(entry.job, shared_ ? kNone : entry.tag, entry.time, 0, lines_[line].horizon));
  }

  bool gone(const Entry& entry) const {
    return shared_ ? entry.tag != timeline_.tasksLeft(entry.job) : placed_[entry.tag];
  }

  /// The entry's task, if it could start at the station now.
  int taskOf(const Entry& entry, int station) const {
    if (gone(entry) || !jobs_[entry.job].waiting) return kNone;
    return shared_ ? taskAt(entry.job, station) : entry.tag;
  }

  [[gnu::noinline]] int choose(int machine) {
    const int station = shop_.machines[machine].station;
    const int index = shared_ ? 0 : station;
    WaitingLine& line = lines_[index];
    const auto isGone = [&](const Entry& entry) { return gone(entry); };
    if (line.worn() || (rule_.readsClock && now_ > line.horizon)) {
      // Floors that last for √n choices balance rebuilding against looking.
      if (rule_.readsClock) line.horizon = now_ + std::sqrt(line.size()) * pace_;
      line.rebuild(isGone, [&](const Entry& entry) { return floorOf(entry, index); });
    }
    line.dropFromTop(isGone);
    Entry best;
    line.findLeast(best, [&](const Entry& entry) {
      work_ += 25;
      const int task = taskOf(entry, station);
      if (task == kNone) return Entry{};
      const double now = rule_.readsClock ? now_ : 0;
      const bool known = !shared_ && !shop_.has(kSetups);
      return Entry{
          rule_.key(known ? candidate(entry.job, task, entry.time, 0, now) : candidateOn(task, machine, now)),
          entry.job, task};
    });
    return best.tag;
  }

  Decision decision(int chosen, int machine) const {
    const int station = shop_.machines[machine].station;
    Decision made{.machine = machine, .chosen = candidateOn(chosen, machine, now_), .plan = plan_};
    for (const Entry& entry : lines_[shared_ ? 0 : station].entries()) {
      if (const int task = taskOf(entry, station); task != kNone)
        made.candidates.push_back(candidateOn(task, machine, now_));
    }
    std::sort(made.candidates.begin(), made.candidates.end(),
              [](const Candidate& first, const Candidate& second) { return first.job < second.job; });
    return made;
  }

  void start(int task, int machine) {
    const int job = shop_.tasks[task].job;
    countWaiting(job, -1);
    if (shop_.open()) openTasks_[job * shop_.stationCount() + shop_.machines[machine].station] = kNone;
    placed_[task] = true;
    jobs_[job].waiting = false;
    jobs_[job].rest = std::max(0.0, shop_.normalGrid().snap(jobs_[job].rest - shop_.tasks[task].shortest));
    plan_.push_back(shop_.sequenced() ? job : placement(task, machine));
    timeline_.append(plan_.back());
    work_ += shop_.sequenced() ? 10 * shop_.machineCount() : 60;
    looks_.emplace(timeline_.machine(machine).free, machine);
    if (!timeline_.complete(job)) {
      arrivals_.emplace(timeline_.ready(job), job);
      return;
    }
    for (const int later : shop_.jobs[job].before)
      if (--jobs_[later].waitsFor == 0) arrivals_.emplace(timeline_.ready(later), later);
  }

  const Shop& shop_;
  Context& context_;
  const Rule& rule_;
  Timeline timeline_;
  bool shared_;
  std::vector<WaitingLine> lines_;
  std::vector<int> waitingAt_;
  /// For each station, the machines that found nothing to do.
  std::vector<std::vector<int>> asleep_;
  int sleepers_ = 0;
  std::vector<bool> placed_;
  std::vector<JobState> jobs_;
  /// For each job of an open shop, its unplaced task at each station.
  std::vector<int> openTasks_;
  Events arrivals_;
  Events looks_;
  Plan plan_;
  double now_ = 0;
  /// The usual time between two choices from one line.
  double pace_ = 0;
  Work work_ = 0;
};

}  // namespace

Plan dispatched(const Shop& shop, Context& context, const Rule& rule, const DecisionObserver& observer) {
  return Dispatcher(shop, context, rule).run(observer);
}

}  // namespace schedlab::shop
