#include "models/job_shop/classic/disjunctive_graph.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

namespace schedlab::job_shop {

using namespace shop;

DisjunctiveGraph::DisjunctiveGraph(const Shop& shop)
    : shop_(shop),
      tasksOn_(shop.machineCount()),
      fixed_(shop.machineCount()),
      nextOnMachine_(shop.taskCount(), kNone),
      earliest_(shop.taskCount()),
      tails_(shop.taskCount()),
      arcCount_(shop.taskCount()) {
  for (int task = 0; task < shop.taskCount(); ++task) {
    const int machine = shop.firstMachineOf(task);
    tasksOn_[machine].push_back(task);
    earliest_[task] = std::max(shop.jobs[shop.tasks[task].job].release, shop.machines[machine].available);
  }
  for (const Job& job : shop.jobs) arcCount_ += countOf(job.after) / 4;
  findPaths();
}

template <class Visit>
void DisjunctiveGraph::forEachSuccessor(int task, Visit visit) const {
  if (nextOnMachine_[task] != kNone) visit(nextOnMachine_[task]);
  const Job& job = shop_.jobs[shop_.tasks[task].job];
  if (task + 1 < job.endTask) {
    visit(task + 1);
    return;
  }
  for (const int later : job.before) visit(shop_.jobs[later].firstTask);
}

std::vector<int> DisjunctiveGraph::predecessorCounts() const {
  std::vector<int> counts(shop_.taskCount());
  for (int task = 0; task < shop_.taskCount(); ++task)
    forEachSuccessor(task, [&](int next) { ++counts[next]; });
  return counts;
}

void DisjunctiveGraph::link(int machine, bool fixed) {
  const Sequence& tasks = tasksOn_[machine];
  fixed_[machine] = fixed;
  for (int at = 0; at < countOf(tasks); ++at)
    nextOnMachine_[tasks[at]] = fixed && at + 1 < countOf(tasks) ? tasks[at + 1] : kNone;
}

void DisjunctiveGraph::fix(int machine, const Sequence& order) {
  tasksOn_[machine] = order;
  link(machine, true);
  if (findPaths()) return;
  link(machine, false);
  tasksOn_[machine] = withoutCycle(tasksOn_[machine]);
  link(machine, true);
  findPaths();
}

void DisjunctiveGraph::loosen(int machine) {
  link(machine, false);
  findPaths();
}

/// False if there is a cycle.
[[gnu::noinline]] bool DisjunctiveGraph::findPaths() {
  const Grid& grid = shop_.normalGrid();
  std::vector<int> waitsFor = predecessorCounts();
  heads_ = earliest_;
  length_ = 0;
  sorted_.clear();
  for (int task = 0; task < shop_.taskCount(); ++task)
    if (waitsFor[task] == 0) sorted_.push_back(task);
  for (int at = 0; at < countOf(sorted_); ++at) {
    const int task = sorted_[at];
    const double end = grid.snap(heads_[task] + shop_.tasks[task].shortest);
    length_ = std::max(length_, end);
    forEachSuccessor(task, [&](int next) {
      heads_[next] = std::max(heads_[next], end);
      if (--waitsFor[next] == 0) sorted_.push_back(next);
    });
  }
  if (countOf(sorted_) < shop_.taskCount()) return false;
  for (int at = countOf(sorted_) - 1; at >= 0; --at) {
    const int task = sorted_[at];
    double tail = 0;
    forEachSuccessor(task,
                     [&](int next) { tail = std::max(tail, shop_.tasks[next].shortest + tails_[next]); });
    tails_[task] = grid.snap(tail);
  }
  return true;
}

/// Walks through the graph. The other machines' tasks go as soon as they can, and the order's in their turn.
Sequence DisjunctiveGraph::withoutCycle(const Sequence& order) const {
  std::vector<int> ranks(shop_.taskCount(), kNone);
  for (int at = 0; at < countOf(order); ++at) ranks[order[at]] = at;
  std::vector<int> waitsFor = predecessorCounts();
  using Entry = std::pair<int, int>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> free;
  for (int task = 0; task < shop_.taskCount(); ++task)
    if (waitsFor[task] == 0) free.emplace(ranks[task], task);
  Sequence mended;
  while (!free.empty()) {
    const auto [rank, task] = free.top();
    free.pop();
    if (rank != kNone) mended.push_back(task);
    forEachSuccessor(task, [&](int next) {
      if (--waitsFor[next] == 0) free.emplace(ranks[next], next);
    });
  }
  return mended;
}

Plan DisjunctiveGraph::plan() const {
  Plan plan;
  plan.reserve(sorted_.size());
  for (const int task : sorted_) plan.push_back(placement(task, shop_.firstMachineOf(task)));
  return plan;
}

}  // namespace schedlab::job_shop
