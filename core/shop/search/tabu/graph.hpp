#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "shop/ticks.hpp"

namespace schedlab::shop::tabu {

/// Each task is in two chains. Only an open shop may reorder a job's.
enum Chain { kMachine, kJob };

constexpr Chain crossing(Chain chain) {
  return chain == kMachine ? kJob : kMachine;
}

/// Puts a task right behind a node of some chain.
struct Move {
  enum Way { kEarlier, kLater, kOtherMachine };

  int task = kNone;
  int behind = 0;
  /// The task's normal time there.
  int normal = 0;
  Chain chain = kMachine;
  Way way = kOtherMachine;
};

/// A plan as a graph of tasks, with an arc to the next in each job and on each machine.
///
/// Each job and each machine has a node of its own, which closes its chain into a ring. Its `end` is the
/// release or the time of availability, and its `tail` what the due date adds.
class Graph {
 public:
  struct Node {
    int length = 0;
    /// Its neighbours, by chain.
    std::array<std::uint16_t, 2> before{};
    std::array<std::uint16_t, 2> after{};
    int machine = 0;
    /// What its place on the machine gives it. A machine's node has the factor of one more task.
    int setup = 0;
    float factor = 1;
    /// The longest path to its end, and the longest from its start.
    int end = 0;
    int tail = 0;

    int start() const { return end - length; }
  };

  /// When a chain would be ready for a node, setup included.
  struct Arrival {
    int node;
    int time;
  };

  /// So that all nodes can be numbered in 16 bits.
  static constexpr int kMostTasks = 20'000;

  Graph(const Shop& shop, const Scale& scale);

  void load(const Plan& plan);
  Plan plan() const;

  int taskCount() const { return taskCount_; }
  bool isTask(int node) const { return node < taskCount_; }
  int jobCount() const { return jobCount_; }
  int nodeOfJob(int job) const { return taskCount_ + job; }
  int nodeOfMachine(int machine) const { return taskCount_ + jobCount_ + machine; }
  const Node& operator[](int node) const { return nodes_[node]; }

  int placeOf(int task) const { return places_[task]; }
  int taskAt(int place) const { return order_[place]; }
  int ringOf(Chain chain, int task) const {
    return chain == kJob ? nodeOfJob(shop_.tasks[task].job) : nodeOfMachine(nodes_[task].machine);
  }
  int normalOf(int task) const { return normals_[task]; }
  /// Whether setups or learning make times depend on the order.
  bool varies() const { return varies_; }

  /// When the chain lets the task start, and the longest path along it from the task's end.
  int readyIn(Chain chain, int task) const {
    return nodes_[nodes_[task].before[chain]].end + (chain == kMachine ? nodes_[task].setup : 0);
  }
  int restIn(Chain chain, int task) const {
    const Node& next = nodes_[nodes_[task].after[chain]];
    return next.tail + (chain == kMachine ? next.setup : 0);
  }

  /// The longest path: the makespan, or the largest lateness plus a constant.
  int span() const { return span_; }
  int spanOf(int job) const {
    const Node& ring = nodes_[nodeOfJob(job)];
    return nodes_[ring.before[kJob]].end + ring.tail;
  }

  /// False only if there is certainly no path from one node to the other.
  bool mayReach(int from, int to) const {
    if (!isTask(from) || !isTask(to)) return false;
    const Node& first = nodes_[from];
    const Node& second = nodes_[to];
    return from == to || (places_[from] < places_[to] && first.end <= second.start() &&
                          first.tail >= first.length + second.tail);
  }

  /// The same for a move along a chain, which must not close a cycle.
  bool mayCloseCycle(const Move& move) const {
    const Node& node = nodes_[move.task];
    return move.way == Move::kLater
               ? mayReach(node.after[crossing(move.chain)], move.behind)
               : mayReach(nodes_[move.behind].after[move.chain], node.before[crossing(move.chain)]);
  }

  /// Calls `visit(task, end)` for each task that the move would shift, as if all before them kept their
  /// times.
  template <class Visit>
  Arrival foresee(const Move& move, Visit visit) const {
    const Chain chain = move.chain;
    const bool priced = varies_ && chain == kMachine;
    int previous = move.way == Move::kLater ? nodes_[move.task].before[chain] : move.behind;
    int slot = nodes_[previous].after[chain];
    int end = nodes_[previous].end;
    const int machine = nodes_[previous].machine;
    const auto append = [&](int task, int normal) {
      if (priced) end += setupOn(machine, previous, task);
      end = std::max(end, readyIn(crossing(chain), task)) +
            lengthOf(normal, nodes_[chain == kMachine ? slot : task]);
      visit(previous = task, end);
      if (move.way != Move::kOtherMachine) slot = nodes_[slot].after[chain];
    };
    if (move.way == Move::kLater) {
      for (int task = move.task; task != move.behind; append(task, normals_[task]))
        task = nodes_[task].after[chain];
    }
    int passed = slot;
    append(move.task, move.normal);
    for (; move.way == Move::kEarlier && passed != move.task; passed = nodes_[passed].after[chain])
      append(passed, normals_[passed]);
    return {slot, end + (priced ? setupOn(machine, previous, slot) : 0)};
  }

  /// The changeover between two nodes.
  int setupOn(int machine, int from, int to) const {
    if (!isTask(to)) return 0;
    return scale_.time(
        shop_.setup(machine, isTask(from) ? shop_.tasks[from].family : kNone, shop_.tasks[to].family));
  }

  /// Returns the work that it took.
  int make(const Move& move);

 private:
  int lengthOf(int normal, const Node& slot) const {
    return varies_ ? static_cast<int>(std::rint(normal * static_cast<double>(slot.factor))) : normal;
  }
  int price(int machine);
  void link(Chain chain, int task, int behind);
  void pushBack(int task, int last);
  void pullForward(int task, int first);
  template <bool WithSetups>
  void time(int firstPlace, int lastPlace);

  int taskCount_;
  int jobCount_;
  const Shop& shop_;
  const Scale& scale_;
  bool varies_;
  std::vector<Node> nodes_;
  std::vector<int> normals_;
  /// The tasks in an order that every arc respects, and each one's place in it.
  std::vector<int> order_;
  std::vector<int> places_;
  std::vector<int> carried_;
  std::vector<char> isCarried_;
  int span_ = 0;
};

}  // namespace schedlab::shop::tabu
