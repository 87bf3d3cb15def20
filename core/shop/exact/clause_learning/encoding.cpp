#include "shop/exact/clause_learning/encoding.hpp"

#include <algorithm>
#include <utility>

#include "shop/goal.hpp"

namespace schedlab::shop::clauses {

Encoding::Encoding(const Shop& shop, const Ticks& ticks, Network& network)
    : shop_(shop), ticks_(ticks), network_(network) {
  addTimes();
  addModes();
  addRoutes();
  std::vector<std::vector<int>> onMachine(shop.machineCount());
  for (int mode = 0; mode < countOf(modes_); ++mode) onMachine[modes_[mode].machine].push_back(mode);
  for (const std::vector<int>& modes : onMachine) {
    addResource(modes);
    if (shop.flexible() && shop.goal == Goal::Makespan) addLoad(modes);
  }
  for (int job = 0; job < shop.jobCount() && shop.open(); ++job) {
    std::vector<int> modes;
    for (int task = shop.jobs[job].firstTask; task < shop.jobs[job].endTask; ++task)
      modes.push_back(firstMode_[task]);
    addResource(modes);
  }
  addCost();
  network.finish();
}

double Encoding::sizeOf(const Shop& shop) {
  std::vector<double> visits(shop.stationCount());
  for (int option = 0; option < shop.optionCount(); ++option) ++visits[shop.stationOf(option)];
  double pairs = 0;
  for (const Machine& machine : shop.machines) pairs += visits[machine.station] * visits[machine.station];
  for (const Job& job : shop.jobs) pairs += shop.open() ? job.taskCount() * job.taskCount() : 0;
  return shop.flexible() ? pairs : pairs / 2;
}

/// These come before all Booleans, which `Arcs` relies on to keep its table of cycles small.
void Encoding::addTimes() {
  Trail& trail = network_.trail;
  const int greatest = ticks_.greatestCost();
  cost_ = trail.addVariable(shop_.goal == Goal::MaxLateness ? -greatest : 0, greatest);
  for (const Task& task : shop_.tasks)
    starts_.push_back(trail.addVariable(ticks_.time(shop_.jobs[task.job].release), ticks_.horizon()));
  if (takesMaximum(shop_.goal)) return;
  for (const Job& job : shop_.jobs) {
    const int overdue = readsDueDates(shop_.goal) && job.due < 0 ? ticks_.time(-job.due) : 0;
    charged_.push_back(trail.addVariable(0, ticks_.horizon() + overdue + 1));
  }
}

void Encoding::addModes() {
  for (int task = 0; task < shop_.taskCount(); ++task) {
    const int first = countOf(modes_);
    firstMode_.push_back(first);
    shop_.forEachMachine(task, [&](int machine, double time) {
      modes_.push_back({task, machine, ticks_.time(time), kAlways});
    });
    std::vector<Literal> somewhere;
    int soonest = ticks_.horizon();
    for (int mode = first; mode < countOf(modes_); ++mode) {
      const int available = ticks_.time(shop_.machines[modes_[mode].machine].available);
      soonest = std::min(soonest, available);
      if (countOf(modes_) == first + 1) break;
      const Literal chosen{modes_[mode].chosen = network_.trail.addVariable(0, 1)};
      for (const Literal other : somewhere) addClause({~chosen, ~other});
      addClause({~chosen, {starts_[task], available}});
      somewhere.push_back(chosen);
    }
    if (!somewhere.empty()) addClause(somewhere);
    network_.trail.require({starts_[task], soonest});
  }
  firstMode_.push_back(countOf(modes_));
}

void Encoding::addClause(std::vector<Literal> literals) {
  const Trail& trail = network_.trail;
  if (std::any_of(literals.begin(), literals.end(), [&](Literal literal) { return trail.holds(literal); }))
    return;
  std::erase_if(literals, [](Literal literal) { return literal.side == opposite(kAlways); });
  network_.clauses.resize(trail.sideCount());
  network_.clauses.add(literals, 0);
}

/// The side is at least the task's end plus the offset.
void Encoding::follow(int task, Side side, int offset) {
  const int shortest = ticks_.time(shop_.tasks[task].shortest);
  network_.arcs.add(starts_[task], side, shortest + offset);
  for (int mode = firstMode_[task]; mode < firstMode_[task + 1]; ++mode) {
    if (modes_[mode].length > shortest)
      network_.arcs.add(starts_[task], side, modes_[mode].length + offset, modes_[mode].chosen);
  }
}

void Encoding::followJob(int job, Side side, int offset) {
  const Job& it = shop_.jobs[job];
  for (int task = shop_.open() ? it.firstTask : it.endTask - 1; task < it.endTask; ++task)
    follow(task, side, offset);
}

void Encoding::addRoutes() {
  for (int task = 0; task < shop_.taskCount(); ++task) {
    const Job& job = shop_.jobs[shop_.tasks[task].job];
    if (shop_.open() || task == job.firstTask) {
      for (const int earlier : job.after) followJob(earlier, starts_[task], 0);
    } else {
      follow(task - 1, starts_[task], 0);
    }
  }
}

void Encoding::addResource(const std::vector<int>& modes) {
  std::vector<Visit> certain;
  for (int one = 0; one < countOf(modes); ++one) {
    const Mode& mode = modes_[modes[one]];
    if (isFixed(mode)) certain.push_back({starts_[mode.task], mode.length});
    for (int other = 0; other < one; ++other) {
      const bool sameJob = shop_.tasks[mode.task].job == shop_.tasks[modes_[modes[other]].task].job;
      if (shop_.open() || !sameJob) addOrdering(modes[other], modes[one]);
    }
  }
  network_.edges.add(certain);
}

/// Two certain modes share one Boolean. Otherwise each order has its own, and both are false if they never
/// meet.
void Encoding::addOrdering(int first, int second) {
  const Mode& one = modes_[first];
  const Mode& other = modes_[second];
  const Side before = network_.trail.addVariable(0, 1);
  Side after = opposite(before);
  orderings_.push_back({before, first, second});
  if (!isFixed(one) || !isFixed(other)) {
    after = network_.trail.addVariable(0, 1);
    orderings_.push_back({after, second, first});
    addClause({{before}, {after}, ~Literal{one.chosen}, ~Literal{other.chosen}});
    addClause({~Literal{before}, ~Literal{after}});
    for (const Side order : {before, after}) {
      for (const Side chosen : {one.chosen, other.chosen}) addClause({~Literal{order}, {chosen}});
    }
  }
  network_.arcs.add(starts_[one.task], starts_[other.task], one.length, before);
  network_.arcs.add(starts_[other.task], starts_[one.task], other.length, after);
}

/// A machine's work fits between the earliest that it could start and the makespan.
void Encoding::addLoad(const std::vector<int>& modes) {
  std::vector<Term> terms;
  std::int64_t certain = 0;
  int head = ticks_.horizon();
  int tail = ticks_.horizon();
  for (const int index : modes) {
    const Mode& mode = modes_[index];
    const Job& job = shop_.jobs[shop_.tasks[mode.task].job];
    int before = ticks_.time(job.release);
    for (int task = job.firstTask; task < mode.task; ++task)
      before += ticks_.time(shop_.tasks[task].shortest);
    head = std::min(head, before);
    tail = std::min(tail, ticks_.time(job.release + job.work - shop_.tasks[mode.task].shortest) - before);
    if (isFixed(mode)) certain += mode.length;
    if (!isFixed(mode) && mode.length > 0) terms.push_back({mode.length, mode.chosen});
  }
  if (terms.empty()) return;
  terms.push_back({1, opposite(cost_)});
  network_.sums.add(std::move(terms), 1 - certain - head - tail);
}

void Encoding::addCost() {
  std::vector<Term> terms;
  for (int job = 0; job < shop_.jobCount(); ++job) {
    const double due = readsDueDates(shop_.goal) ? shop_.jobs[job].due : 0;
    if (due == kInfinity || ticks_.weight(job) == 0) continue;
    followJob(job, takesMaximum(shop_.goal) ? cost_ : charged_[job], -ticks_.time(due));
    if (takesMaximum(shop_.goal)) continue;
    Side charged = charged_[job];
    if (countsLateJobs(shop_.goal)) {
      charged = network_.trail.addVariable(0, 1);
      addClause({{charged}, atMost(charged_[job], 0)});
    }
    terms.push_back({ticks_.weight(job), charged});
  }
  terms.push_back({1, opposite(cost_)});
  if (!takesMaximum(shop_.goal)) network_.sums.add(std::move(terms), 1);
}

std::vector<Side> Encoding::sidesOf(const Plan& plan) const {
  std::vector<int> places(shop_.taskCount());
  for (int place = 0; place < countOf(plan); ++place) places[taskIn(plan[place])] = place;
  const auto isUsed = [&](const Mode& mode) { return machineIn(plan[places[mode.task]]) == mode.machine; };
  std::vector<Side> sides;
  for (const Mode& mode : modes_) {
    if (!isFixed(mode)) sides.push_back(isUsed(mode) ? mode.chosen : opposite(mode.chosen));
  }
  for (const Ordering& ordering : orderings_) {
    const Mode& first = modes_[ordering.first];
    const Mode& second = modes_[ordering.second];
    const bool holds = isUsed(first) && isUsed(second) && places[first.task] < places[second.task];
    sides.push_back(holds ? ordering.before : opposite(ordering.before));
  }
  return sides;
}

Plan Encoding::planIn(const Trail& trail) const {
  std::vector<int> machines(shop_.taskCount());
  std::vector<int> starts(shop_.taskCount());
  std::vector<int> ends(shop_.taskCount());
  for (const Mode& mode : modes_) {
    if (!trail.holds({mode.chosen})) continue;
    machines[mode.task] = mode.machine;
    starts[mode.task] = trail.least(starts_[mode.task]);
    ends[mode.task] = starts[mode.task] + mode.length;
  }
  return planByStart(shop_, machines, starts, ends);
}

}  // namespace schedlab::shop::clauses
