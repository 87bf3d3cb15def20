#include <algorithm>
#include <utility>

#include "models/single_machine/classic/steps.hpp"
#include "shop/classic/dispatching.hpp"

namespace schedlab::single_machine {
namespace {

/// Baker and Su (1974). A node fixes the first jobs, and the preemptive schedule of the others by due date
/// bounds it. A job does not go next if another could be finished before its release: running that one
/// first delays nobody.
class LatenessSearch {
 public:
  LatenessSearch(const Shop& shop, Context& context) : shop_(shop), context_(context) {}

  void run() {
    Branch root{.end = shop_.machines[0].available};
    root.node.bound = boundOf(root);
    context_.trace([&] { return lateness_steps::root(shop_, relaxedBehind(root), root.node.bound); });
    context_.heuristic(kEndlessWork,
                       [&] { context_.offer(dispatched(shop_, context_, ruleFor(shop_, RuleId::Edd))); });
    context_.raiseBound(root.node.bound);
    context_.trace([&] { return lateness_steps::start(shop_, context_); });
    if (!context_.mustStop()) branch(root);

    // Once the best meets the root's bound, each branch that is left is still cut in its turn.
    while (!open_.empty() && (!context_.mustStop() || context_.gapIsClosed())) {
      const Branch next = open_.back();
      open_.pop_back();
      visit(next);
    }
  }

 private:
  Sequence freeJobs() const {
    std::vector<bool> placed(shop_.jobCount());
    for (const int job : prefix_) placed[job] = true;
    Sequence jobs = inputOrder(shop_.jobCount());
    std::erase_if(jobs, [&](int job) { return placed[job]; });
    return jobs;
  }

  std::vector<Piece> relaxedBehind(const Branch& branch) const {
    return runMostUrgent(shop_, freeJobs(), branch.end, Urgency::DueDate);
  }

  double boundOf(const Branch& branch) const {
    double bound = branch.lateness;
    for (const Piece& piece : relaxedBehind(branch))
      bound = std::max(bound, lateness(shop_, piece.job, piece.end));
    return bound;
  }

  void visit(Branch next) {
    prefix_.resize(next.depth - 1);
    prefix_.push_back(next.node.item);
    next.node.id = ++lastId_;
    next.node.best = context_.bestObjective();
    const bool cut = next.node.bound >= context_.cutoff();
    const bool whole = next.depth == shop_.jobCount();
    next.node.verdict = cut ? "bound" : whole ? "leaf" : "open";
    context_.trace(
        [&] { return lateness_steps::visited(shop_, next.node, prefix_, relaxedBehind(next), newest_); });
    newest_.clear();
    if (cut) return;
    if (!whole) {
      branch(next);
    } else if (context_.offer(prefix_)) {
      context_.trace([&] { return lateness_steps::improved(shop_, context_); });
    }
  }

  void branch(const Branch& parent) {
    const Sequence free = freeJobs();
    const auto isFree = [&](int job) { return std::binary_search(free.begin(), free.end(), job); };
    Sequence next = free;
    std::erase_if(next, [&](int job) {
      const std::vector<int>& after = shop_.jobs[job].after;
      context_.spend(10 + Work{10} * countOf(after));
      return std::any_of(after.begin(), after.end(), isFree);
    });
    const auto endOf = [&](int job) {
      return shop_.timeGrid().snap(std::max(parent.end, shop_.jobs[job].release) + shop_.jobs[job].work);
    };
    const int quickest = *std::min_element(next.begin(), next.end(),
                                           [&](int one, int other) { return endOf(one) < endOf(other); });

    for (const int job : next) {
      if (context_.countNode(20)) return;
      Branch child{{0, parent.node.id, job, Side::Front, parent.node.bound, context_.bestObjective()},
                   parent.depth + 1,
                   endOf(job),
                   std::max(parent.lateness, lateness(shop_, job, endOf(job)))};
      prefix_.push_back(job);
      if (job != quickest && endOf(quickest) <= shop_.jobs[job].release) {
        child.node.id = ++lastId_;
        child.node.verdict = "dominance";
        context_.trace(
            [&] { return lateness_steps::dominated(shop_, child.node, prefix_, quickest, endOf(quickest)); });
      } else {
        child.node.bound = boundOf(child);
        context_.spend(Work{150} * countOf(free) + Work{3} * shop_.jobCount() + 200);
        newest_.push_back(child);
      }
      prefix_.pop_back();
    }
    context_.trace([&] { return lateness_steps::branched(shop_, parent.node.id, prefix_, newest_); });
    // The least bound is searched first, so it goes on top.
    const Sequence order = sortedBy(countOf(newest_), [&](int at) { return newest_[at].node.bound; });
    for (auto at = order.rbegin(); at != order.rend(); ++at) open_.push_back(newest_[*at]);
  }

  const Shop& shop_;
  Context& context_;
  Sequence prefix_;
  std::vector<Branch> open_;
  /// The branches of the last node, until one of them is visited.
  std::vector<Branch> newest_;
  int lastId_ = 0;
};

}  // namespace

Solution latenessBranchAndBound(const Shop& shop, Context& context) {
  Solution solution = context.exhaust([&] { LatenessSearch(shop, context).run(); });
  if (!solution.sequence.empty()) context.trace([&] { return lastStep(shop, 8, solution); });
  return solution;
}

}  // namespace schedlab::single_machine
