#include "shop/search/tabu/sum_walk.hpp"

#include <optional>

namespace schedlab::shop::tabu {
namespace {

constexpr int kSumTenure = 5;
/// No move passes more tasks than this.
constexpr int kBlockReach = 8;

}  // namespace

SumWalk::SumWalk(const Shop& shop, const Scale& scale, Context& context)
    : Walk(shop, scale, context, kSumTenure), trials_(shop, scale, graph_) {}

double SumWalk::cost() const {
  double total = 0;
  for (int job = 0; job < graph_.jobCount(); ++job) total += trials_.costOf(job);
  return total;
}

/// The chain that the task had to wait for.
Chain SumWalk::causeOf(int task) const {
  return graph_.readyIn(kMachine, task) > graph_.readyIn(kJob, task) ? kMachine : kJob;
}

void SumWalk::scan() {
  cost_ = cost();
  trials_.restart();
  int task = kNone;
  for (int job = 0, costly = 0; job < graph_.jobCount(); ++job) {
    if (trials_.costOf(job) > 0 && random_.below(++costly) == 0)
      task = graph_[graph_.nodeOfJob(job)].before[kJob];
  }
  if (task == kNone) return;
  for (std::optional<Chain> onward; graph_.isTask(task); work_ += 10) {
    const Chain cause = causeOf(task);
    if (cause == kMachine || shop_.open()) scanBlock(cause, task, onward != cause);
    tryMachines(task);
    onward = cause;
    task = graph_[task].before[cause];
  }
  work_ += 10 * graph_.jobCount();
  weighAll();
}

/// Pairs the task with those before it in its block. With fixed times a move helps only if it changes the
/// block's first task, or the one at which the path leaves the block.
void SumWalk::scanBlock(Chain chain, int task, bool leftHere) {
  int other = graph_[task].before[chain];
  for (int distance = 1; graph_.isTask(other) && distance <= kBlockReach; ++distance) {
    const int behind = graph_[other].before[chain];
    const bool isFirst = causeOf(other) != chain || !graph_.isTask(behind);
    if (leftHere || isFirst || graph_.varies()) {
      tryMove({other, task, graph_.normalOf(other), chain, Move::kLater});
      if (distance > 1) tryMove({task, behind, graph_.normalOf(task), chain, Move::kEarlier});
    }
    if (isFirst) return;
    other = behind;
  }
}

/// One other machine, by lot.
void SumWalk::tryMachines(int task) {
  if (modes_[task].size() < 2) return;
  const Mode* mode = &modes_[task][random_.below(countOf(modes_[task]) - 1)];
  if (mode->machine == graph_[task].machine) mode = &modes_[task].back();
  int places = 2;
  forEachPlace(task, *mode, [&](const Move& move) {
    tryMove(move);
    return --places > 0;
  });
}

void SumWalk::tryMove(const Move& move) {
  const bool leaves = move.way == Move::kOtherMachine;
  if (!leaves && graph_.mayCloseCycle(move)) return;
  const int lane = countOf(candidates_);
  bool isTabu = false;
  const Graph::Arrival next = graph_.foresee(move, [&](int task, int end) {
    trials_.patch(lane, graph_.placeOf(task), graph_.ringOf(crossing(move.chain), task), end);
    isTabu |= forbids(move, task);
    work_ += 10;
  });
  // The pass adds the node's present setup, so that is taken off here.
  const auto patchBefore = [&](int node, int time) {
    if (!graph_.isTask(node) || graph_.placeOf(node) == 0) return;
    const int setup = move.chain == kMachine ? graph_[node].setup : 0;
    trials_.patch(lane, graph_.placeOf(node) - 1, graph_.ringOf(move.chain, node), time - setup);
  };
  patchBefore(next.node, next.time);
  if (leaves) {
    const Graph::Node& node = graph_[move.task];
    const int before = node.before[kMachine];
    patchBefore(node.after[kMachine],
                graph_[before].end + graph_.setupOn(node.machine, before, node.after[kMachine]));
  }
  candidates_.push_back({move, isTabu});
  if (countOf(candidates_) == Trials::kLanes) weighAll();
}

void SumWalk::weighAll() {
  if (candidates_.empty()) return;
  const auto rises = trials_.run(work_);
  for (int lane = 0; lane < countOf(candidates_); ++lane)
    weigh(candidates_[lane].move, cost_ + rises[lane], candidates_[lane].isTabu);
  candidates_.clear();
}

}  // namespace schedlab::shop::tabu
