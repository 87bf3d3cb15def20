#include "shop/search/tabu/span_walk.hpp"

#include <algorithm>

namespace schedlab::shop::tabu {

SpanWalk::SpanWalk(const Shop& shop, const Scale& scale, Context& context)
    : Walk(shop, scale, context, 2 + shop.jobCount() / shop.machineCount()) {}

void SpanWalk::scan() {
  findPath();
  scanBlocks(kMachine);
  if (shop_.open()) scanBlocks(kJob);
  if (shop_.flexible()) {
    for (const Link& link : path_) tryMachines(link.task);
  }
  work_ += 10 * countOf(path_);
}

/// From the back, by lot wherever two paths are as long.
void SpanWalk::findPath() {
  int task = kNone;
  int ties = 0;
  for (int job = 0; job < graph_.jobCount(); ++job) {
    if (graph_.spanOf(job) == graph_.span() && random_.below(++ties) == 0)
      task = graph_[graph_.nodeOfJob(job)].before[kJob];
  }
  path_.clear();
  while (graph_.isTask(task)) {
    const Graph::Node& node = graph_[task];
    const int ready = graph_.readyIn(kJob, task);
    const int free = graph_.readyIn(kMachine, task);
    path_.push_back({task, node.length, 0, 0});
    task = node.before[ready > free || (ready == free && (random_.bits() & 1) != 0) ? kJob : kMachine];
  }
  std::reverse(path_.begin(), path_.end());
}

void SpanWalk::scanBlocks(Chain chain) {
  chain_ = chain;
  for (Link& link : path_) {
    link.ready = graph_.readyIn(crossing(chain), link.task);
    link.rest = graph_.restIn(crossing(chain), link.task);
  }
  const int length = countOf(path_);
  for (int first = 0, last = 0; first < length; first = ++last) {
    while (last + 1 < length && graph_[path_[last].task].after[chain] == path_[last + 1].task) ++last;
    if (last > first) scanBlock(first, last);
  }
}

/// With fixed times, a new first task helps only if it could start sooner, a new last one only if less would
/// follow it, and no move between the two helps at all.
void SpanWalk::scanBlock(int first, int last) {
  constexpr int kInnerReach = 4;
  const bool frontCounts = graph_.varies() || graph_[path_[first].task].start() > 0;
  const bool backCounts = graph_.varies() || graph_[path_[last].task].tail > path_[last].length;
  if (!frontCounts && !backCounts) return;
  if (last == first + 1) return tryLater(first, last);
  const auto tryBoth = [&](int earlier, int later) {
    tryLater(earlier, later);
    if (later > earlier + 1) tryEarlier(later, earlier);
  };
  for (int inner = frontCounts ? first + 1 : last; inner <= last; ++inner) tryBoth(first, inner);
  for (int inner = first + 1; inner < last && backCounts; ++inner) {
    tryBoth(inner, last);
    for (int other = inner + 1; graph_.varies() && other < std::min(last, inner + kInnerReach); ++other)
      tryBoth(inner, other);
  }
}

/// The task at `from` on the path goes behind the one at `to`.
void SpanWalk::tryLater(int from, int to) {
  const Link& moved = path_[from];
  const Move move{moved.task, path_[to].task, graph_.normalOf(moved.task), chain_, Move::kLater};
  if (graph_.mayCloseCycle(move)) return;
  if (graph_.varies()) return tryVarying(move);
  int end = graph_.readyIn(chain_, moved.task);
  int span = 0;
  bool isTabu = false;
  for (int index = from + 1; index <= to; ++index) {
    const Link& link = path_[index];
    end = std::max(end, link.ready) + link.length;
    span = std::max(span, end + link.rest);
    isTabu |= forbids(link.task, moved.task);
  }
  end = std::max(end, moved.ready) + moved.length;
  work_ += 10 + 2 * (to - from);
  weigh(move, std::max(span, end + std::max(moved.rest, graph_.restIn(chain_, move.behind))), isTabu);
}

/// The task at `from` on the path goes ahead of the one at `to`.
void SpanWalk::tryEarlier(int from, int to) {
  const Link& moved = path_[from];
  const Move move{moved.task, graph_[path_[to].task].before[chain_], graph_.normalOf(moved.task), chain_,
                  Move::kEarlier};
  if (graph_.mayCloseCycle(move)) return;
  if (graph_.varies()) return tryVarying(move);
  int end = std::max(graph_[move.behind].end, moved.ready) + moved.length;
  int span = end + moved.rest;
  bool isTabu = false;
  for (int index = to; index < from; ++index) {
    const Link& link = path_[index];
    end = std::max(end, link.ready) + link.length;
    span = std::max(span, end + link.rest);
    isTabu |= forbids(moved.task, link.task);
  }
  work_ += 10 + 2 * (from - to);
  weigh(move, std::max(span, end + graph_.restIn(chain_, moved.task)), isTabu);
}

/// A slower machine adds work that no single path shows, so a part of it counts against the move.
void SpanWalk::tryMachines(int task) {
  constexpr double kShareOfAddedWork = 0.2;
  const int ready = graph_.readyIn(kJob, task);
  const int rest = graph_.restIn(kJob, task);
  for (const Mode& mode : modes_[task]) {
    if (mode.machine == graph_[task].machine) continue;
    const double toll = kShareOfAddedWork * (mode.normal - graph_.normalOf(task));
    if (!graph_.varies() && ready + mode.normal + rest + toll > costToBeat()) continue;
    const bool isTabu = forbids(task, graph_.nodeOfMachine(mode.machine));
    forEachPlace(task, mode, [&](const Move& move) {
      const int follows = graph_.restIn(kMachine, move.behind);
      if (graph_.varies()) {
        tryVarying(move);
      } else {
        weigh(move, std::max(ready, graph_[move.behind].end) + mode.normal + std::max(rest, follows) + toll,
              isTabu);
      }
      return follows > rest;
    });
  }
}

/// The same estimate, with the setups and learning factors of the new order.
void SpanWalk::tryVarying(const Move& move) {
  int span = 0;
  bool isTabu = false;
  const Graph::Arrival next = graph_.foresee(move, [&](int task, int end) {
    span = std::max(span, end + graph_.restIn(crossing(move.chain), task));
    isTabu |= forbids(move, task);
    work_ += 10;
  });
  weigh(move, std::max(span, next.time + graph_[next.node].tail), isTabu);
}

}  // namespace schedlab::shop::tabu
