#include "models/common_due_date/classic/steps.hpp"
#include "models/common_due_date/solvers.hpp"

namespace schedlab::common_due_date {
namespace {

/// The search of Yu, Deng and Zeng (2015), as printed. Each of its three rules can cut the optimum,
/// so it proves nothing.
class YuSearch {
 public:
  YuSearch(const Instance& shop, Context& context, YuTreeSteps& steps)
      : shop_(shop),
        evaluator_(shop),
        context_(context),
        steps_(steps),
        ceiling_(context.bestObjective()),
        byPenalty_(ascending(ratiosTo(shop, shop.penalties))),
        awardRatios_(ratiosTo(shop, shop.awards)),
        placed_(shop.jobCount()) {}

  void branch(const Prefix& prefix) {
    context_.spend(shop_.jobCount());
    for (int job = 0; job < shop_.jobCount(); ++job) {
      if (placed_[job]) continue;
      if (context_.countNode(evaluator_.stepWork() + 10)) return;
      Prefix longer;
      evaluator_.extend(prefix, job, countOf(sequence_), longer);
      sequence_.push_back(job);
      placed_[job] = true;
      visit(longer);
      placed_[job] = false;
      sequence_.pop_back();
    }
  }

 private:
  Verdict verdictOn(const Prefix& prefix) const {
    const int count = countOf(sequence_);
    const bool ruled = count >= 2;
    if (ruled && prefix.cost > ceiling_) return Verdict::TooDear;
    if (ruled && prefix.clock < shop_.due &&
        awardRatios_[sequence_[count - 1]] < awardRatios_[sequence_[count - 2]])
      return Verdict::OutOfOrder;
    if (count == shop_.jobCount()) return Verdict::Leaf;
    return ruled && prefix.clock >= shop_.due ? Verdict::Finish : Verdict::Open;
  }

  void visit(const Prefix& prefix) {
    const Verdict verdict = verdictOn(prefix);
    if (context_.tracing()) steps_.visited(sequence_, prefix, verdict);
    if (verdict == Verdict::Open) branch(prefix);
    if (verdict == Verdict::Finish || verdict == Verdict::Leaf) finish(prefix);
  }

  /// Appends the jobs that are left by ascending a/α.
  [[gnu::noinline]] void finish(Prefix prefix) {
    const int count = countOf(sequence_);
    for (const int job : byPenalty_) {
      if (placed_[job]) continue;
      evaluator_.extend(prefix, job, countOf(sequence_), prefix);
      sequence_.push_back(job);
    }
    if (prefix.cost < context_.cutoff()) steps_.offerWhole(sequence_);
    sequence_.resize(count);
    context_.spend(shop_.jobCount() * evaluator_.stepWork());
  }

  const Instance& shop_;
  Evaluator evaluator_;
  Context& context_;
  YuTreeSteps& steps_;
  /// The paper's F. It stays at the heuristic's value.
  double ceiling_;
  Sequence byPenalty_;
  std::vector<double> awardRatios_;
  std::vector<bool> placed_;
  Sequence sequence_;
};

}  // namespace

Solution yuBranchAndBound(const Instance& shop, Context& context) {
  YuTreeSteps steps(shop, context);
  yuHeuristicWith(shop, steps.narrator().asFirstLine());
  steps.started();
  YuSearch(shop, context, steps).branch({});
  steps.finished();
  return {context.best()};
}

}  // namespace schedlab::common_due_date
