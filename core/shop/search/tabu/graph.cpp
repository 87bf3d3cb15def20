#include "shop/search/tabu/graph.hpp"

#include <algorithm>

namespace schedlab::shop::tabu {

Graph::Graph(const Shop& shop, const Scale& scale)
    : taskCount_(shop.taskCount()),
      jobCount_(shop.jobCount()),
      shop_(shop),
      scale_(scale),
      varies_(shop.has(kSetups | kLearning)),
      nodes_(nodeOfMachine(shop.machineCount())),
      normals_(taskCount_),
      order_(taskCount_),
      places_(taskCount_),
      carried_(taskCount_),
      isCarried_(nodes_.size()) {
  const auto isDue = [&](const Job& job) { return shop.goal == Goal::MaxLateness && job.due < kInfinity; };
  // Far enough past every due date that a job without one never ends the longest path.
  int offset = 0;
  for (const Job& job : shop.jobs) {
    if (isDue(job)) offset = std::max(offset, scale.time(job.due) + scale.horizon() + 1);
  }
  for (int index = 0; index < jobCount_; ++index) {
    const Job& job = shop.jobs[index];
    const int ring = nodeOfJob(index);
    nodes_[ring].end = scale.time(job.release);
    nodes_[ring].tail = isDue(job) ? offset - scale.time(job.due) : 0;
  }
  for (int machine = 0; machine < shop.machineCount(); ++machine) {
    nodes_[nodeOfMachine(machine)].machine = machine;
    nodes_[nodeOfMachine(machine)].end = scale.time(shop.machines[machine].available);
  }
}

void Graph::load(const Plan& plan) {
  for (int ring = taskCount_; ring < countOf(nodes_); ++ring) {
    nodes_[ring].before.fill(ring);
    nodes_[ring].after.fill(ring);
  }
  for (int place = 0; place < taskCount_; ++place) {
    const int task = order_[place] = taskIn(plan[place]);
    Node& node = nodes_[task];
    places_[task] = place;
    node.machine = machineIn(plan[place]);
    node.length = normals_[task] = scale_.time(shop_.normalTime(task, node.machine));
    link(kMachine, task, nodes_[nodeOfMachine(node.machine)].before[kMachine]);
    link(kJob, task, nodes_[nodeOfJob(shop_.tasks[task].job)].before[kJob]);
  }
  for (int machine = 0; machine < shop_.machineCount() && varies_; ++machine) price(machine);
  time<true>(0, taskCount_ - 1);
}

/// Gives each task on the machine its setup and its length. Returns how many there are.
int Graph::price(int machine) {
  const int ring = nodeOfMachine(machine);
  double work = 0;
  for (int count = 0, task = nodes_[ring].after[kMachine];; ++count, task = nodes_[task].after[kMachine]) {
    Node& node = nodes_[task];
    node.factor = static_cast<float>(shop_.factor(count, work));
    if (task == ring) return count;
    node.setup = setupOn(machine, node.before[kMachine], task);
    node.length = lengthOf(normals_[task], node);
    work += shop_.normalTime(task, machine);
  }
}

Plan Graph::plan() const {
  Plan plan(taskCount_);
  for (int place = 0; place < taskCount_; ++place)
    plan[place] = placement(order_[place], nodes_[order_[place]].machine);
  return plan;
}

void Graph::link(Chain chain, int task, int behind) {
  const int ahead = nodes_[behind].after[chain];
  nodes_[task].before[chain] = behind;
  nodes_[task].after[chain] = ahead;
  nodes_[behind].after[chain] = nodes_[ahead].before[chain] = task;
}

[[gnu::noinline]] int Graph::make(const Move& move) {
  const auto [task, behind, normal, chain, way] = move;
  Node& node = nodes_[task];
  const int left = node.machine;
  nodes_[node.before[chain]].after[chain] = node.after[chain];
  nodes_[node.after[chain]].before[chain] = node.before[chain];
  link(chain, task, behind);
  if (chain == kMachine) node.machine = nodes_[behind].machine;
  normals_[task] = normal;
  if (chain == kMachine) node.length = normal;

  const int ahead = node.after[chain];
  int first = places_[task];
  int last = first;
  if (isTask(behind) && places_[behind] > last) {
    pushBack(task, last = places_[behind]);
  } else if (isTask(ahead) && places_[ahead] < first) {
    pullForward(task, first = places_[ahead]);
  }
  if (!varies_) {
    time<false>(first, last);
    return 3 * taskCount_ / 2 + 4 * (last - first);
  }
  const int priced = price(node.machine) + (left == node.machine ? 0 : price(left));
  time<true>(0, taskCount_ - 1);
  return 3 * taskCount_ + 4 * (last - first) + 15 * priced;
}

/// Mends the order: the task, and all up to `last` that now follows from it, go behind the rest.
void Graph::pushBack(int task, int last) {
  int free = places_[task];
  int count = 0;
  for (int place = free; place <= last; ++place) {
    const int node = order_[place];
    const bool goes =
        (node == task) | isCarried_[nodes_[node].before[kJob]] | isCarried_[nodes_[node].before[kMachine]];
    isCarried_[node] = static_cast<char>(goes);
    carried_[count] = order_[free] = node;
    places_[node] = free;
    count += static_cast<int>(goes);
    free += static_cast<int>(!goes);
  }
  for (int index = 0; index < count; ++index) {
    isCarried_[order_[free] = carried_[index]] = 0;
    places_[carried_[index]] = free++;
  }
}

void Graph::pullForward(int task, int first) {
  int free = places_[task];
  int count = 0;
  for (int place = free; place >= first; --place) {
    const int node = order_[place];
    const bool goes =
        (node == task) | isCarried_[nodes_[node].after[kJob]] | isCarried_[nodes_[node].after[kMachine]];
    isCarried_[node] = static_cast<char>(goes);
    carried_[count] = order_[free] = node;
    places_[node] = free;
    count += static_cast<int>(goes);
    free -= static_cast<int>(!goes);
  }
  for (int index = 0; index < count; ++index) {
    isCarried_[order_[free] = carried_[index]] = 0;
    places_[carried_[index]] = free--;
  }
}

/// Ends from the first place on, and tails from the last place back. One loop does both while it can, since
/// each waits on its own loads.
template <bool WithSetups>
void Graph::time(int firstPlace, int lastPlace) {
  Node* nodes = nodes_.data();
  const auto timeEnd = [nodes](int task) {
    Node& node = nodes[task];
    const int free = nodes[node.before[kMachine]].end + (WithSetups ? node.setup : 0);
    node.end = std::max(nodes[node.before[kJob]].end, free) + node.length;
  };
  const auto timeTail = [nodes](int task) {
    Node& node = nodes[task];
    const Node& next = nodes[node.after[kMachine]];
    node.tail =
        std::max(nodes[node.after[kJob]].tail, next.tail + (WithSetups ? next.setup : 0)) + node.length;
  };
  const int* order = order_.data();
  const int count = taskCount_;
  for (; firstPlace < count && lastPlace >= 0; ++firstPlace, --lastPlace) {
    timeEnd(order[firstPlace]);
    timeTail(order[lastPlace]);
  }
  for (; firstPlace < count; ++firstPlace) timeEnd(order[firstPlace]);
  for (; lastPlace >= 0; --lastPlace) timeTail(order[lastPlace]);
  int span = 0;
  for (int job = 0; job < jobCount_; ++job) span = std::max(span, spanOf(job));
  span_ = span;
}

}  // namespace schedlab::shop::tabu
