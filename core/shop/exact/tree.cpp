#include "shop/exact/tree.hpp"

#include <algorithm>
#include <limits>

#include "shop/offer.hpp"

namespace schedlab::shop {
namespace {

constexpr double kMostRememberedBytes = 48.0 * (1 << 20);

int depthOf(const Shop& shop) {
  return shop.sequenced() ? shop.jobCount() : shop.taskCount();
}

}  // namespace

Tree::Tree(const Shop& shop, Context& context, bool cuts)
    : shop_(shop),
      context_(context),
      cuts_(cuts),
      outlook_(shop),
      crowds_(shop, outlook_),
      trial_(shop, outlook_),
      memory_(shop, std::min(kMostRememberedBytes, (context.memoryLimit() - bytesFor(shop)) / 2)),
      placed_(shop.taskCount()) {
  levels_.push_back({Node(shop)});
}

double Tree::bytesFor(const Shop& shop) {
  double choices = 0;
  for (const Task& task : shop.tasks) {
    for (int option = task.firstOption; option < task.endOption; ++option)
      choices += shop.stations[shop.stationOf(option)].copies();
  }
  const double branches = shop.open() ? choices : choices / shop.taskCount() * shop.jobCount();
  return depthOf(shop) * (16.0 * shop.jobCount() + 24.0 * shop.machineCount() + sizeof(Branch) * branches);
}

void Tree::aimBelow(double aim) {
  aim_ = aim;
  started_ = false;
  depth_ = 0;
  path_.clear();
  std::fill(placed_.begin(), placed_.end(), 0);
  memory_.clear();
}

bool Tree::resume() {
  if (!started_) {
    started_ = true;
    levels_[0].next = 0;
    if (examine(levels_[0]) != nullptr) levels_[0].branches.clear();
  }
  while (true) {
    const Level& level = levels_[depth_];
    if (level.next < countOf(level.branches) && level.bound < cutoff()) {
      if (context_.countNode(60 + 4 * (shop_.jobCount() + 2 * shop_.machineCount()))) return true;
      step();
    } else if (depth_ > 0) {
      mark(path_.back(), false);
      --depth_;
    } else {
      return false;
    }
  }
}

double Tree::leastOpenBound() const {
  if (!started_) return -kInfinity;
  for (int depth = 0; depth <= depth_; ++depth) {
    const Level& level = levels_[depth];
    if (level.next < countOf(level.branches) && level.bound < cutoff()) return level.bound;
  }
  return kInfinity;
}

void Tree::mark(int entry, bool placed) {
  if (shop_.sequenced()) {
    std::fill_n(placed_.begin() + shop_.jobs[entry].firstTask, shop_.jobs[entry].taskCount(), placed);
  } else {
    placed_[taskIn(entry)] = static_cast<char>(placed);
  }
  if (placed) {
    path_.push_back(entry);
  } else {
    path_.pop_back();
  }
}

void Tree::descend(const Level& parent, Level& child, int entry) {
  child.node.timeline = parent.node.timeline;
  child.node.timeline.append(entry);
  child.next = 0;
  child.bound = parent.bound;
  child.set = parent.set | std::uint64_t{1} << ((shop_.sequenced() ? entry : taskIn(entry)) & 63);
  if (shop_.sequenced()) return;
  std::vector<int>& asleep = child.node.asleep;
  asleep = parent.node.asleep;
  for (int earlier = 0; earlier < parent.next - 1; ++earlier)
    asleep.push_back(parent.branches[earlier].entry);
  const int job = shop_.tasks[taskIn(entry)].job;
  std::erase_if(asleep, [&](int other) {
    return machineIn(other) == machineIn(entry) || shop_.tasks[taskIn(other)].job == job;
  });
  std::sort(asleep.begin(), asleep.end());
}

[[gnu::noinline]] void Tree::step() {
  if (depth_ + 1 == countOf(levels_)) levels_.push_back({Node(shop_)});
  Level& parent = levels_[depth_];
  Level& child = levels_[depth_ + 1];
  const Branch branch = parent.branches[parent.next++];
  if (branch.mirrored) return;
  descend(parent, child, branch.entry);
  mark(branch.entry, true);
  const bool whole = countOf(path_) == depthOf(shop_);
  const char* cut = "leaf";
  if (whole) {
    child.bound = shop_.preemptive ? objectiveOf(shop_, path_) : child.node.timeline.cost();
  } else {
    cut = examine(child);
  }
  if (cuts_ && context_.tracing()) {
    child.id = ++lastId_;
    context_.trace([&] {
      return nodeStep({.id = child.id,
                       .parent = parent.id,
                       .item = shop_.sequenced() ? branch.entry : shop_.tasks[taskIn(branch.entry)].job,
                       .bound = std::min(child.bound, std::numeric_limits<double>::max()),
                       .best = std::min(context_.bestObjective(), std::numeric_limits<double>::max()),
                       .verdict = cut != nullptr ? cut : "open"});
    });
  }
  if (whole && child.bound < context_.cutoff()) offerPlan(shop_, context_, path_);
  if (cut != nullptr) {
    mark(branch.entry, false);
  } else {
    ++depth_;
  }
}

bool Tree::dominated(const Level& level, const Outlook* outlook, double cost) {
  return Memory::suits(shop_) &&
         memory_.dominates(level.set, level.node, placed_, outlook, cost, cutoff(), context_);
}

/// A priority list's first jobs are timed as if the rest did not exist, and the rest each as if alone.
const char* Tree::examinePreemptive(Level& level) {
  context_.spend(timingWork(shop_));
  const double cost = objectiveOf(shop_, path_);
  double bound = cost;
  for (int job = 0; job < shop_.jobCount(); ++job) {
    const Job& it = shop_.jobs[job];
    if (!placed_[it.firstTask]) bound = joined(shop_.goal, bound, jobCost(shop_, job, it.release + it.work));
  }
  level.bound = std::max(level.bound, shop_.costGrid().roundUp(bound));
  if (level.bound >= cutoff()) return "bound";
  return dominated(level, nullptr, cost) ? "dominance" : nullptr;
}

const char* Tree::examine(Level& level) {
  Node& node = level.node;
  listBranches(shop_, node, placed_, level.branches);
  context_.spend(20 * countOf(level.branches));
  if (node.floor == kInfinity) return "dominance";
  if (!cuts_) {
    orderBranches(level.branches);
    return nullptr;
  }
  if (shop_.preemptive) return examinePreemptive(level);
  const double cost = node.timeline.cost();
  if (shop_.sequenced() && cost < cutoff() && dominated(level, nullptr, cost)) return "dominance";
  if (outlook_.look(node, placed_, context_)) {
    if (outlook_.cost() == kInfinity) return "dominance";
    level.bound = std::max(level.bound, shop_.costGrid().roundUp(outlook_.cost()));
    if (level.bound >= cutoff()) return "bound";
    if (!shop_.sequenced() && dominated(level, &outlook_, cost)) return "dominance";
    level.bound = std::max(level.bound, crowds_.of(node, placed_, cutoff(), context_));
    const bool tried = !shop_.sequenced() && shop_.layout != Layout::ParallelMachines;
    if (tried && level.bound < cutoff() && trial_.rulesOut(node, placed_, cutoff(), context_))
      level.bound = cutoff();
    if (level.bound >= cutoff()) return "bound";
  }
  narrowBranches(shop_, placed_, level.branches);
  orderBranches(level.branches);
  return nullptr;
}

}  // namespace schedlab::shop
