#include "models/common_due_date/evaluator.hpp"
#include "models/common_due_date/solvers.hpp"

namespace schedlab::common_due_date {
namespace {

/// The search of Yu, Deng and Zeng (2015), as printed. Each of its three rules can cut the optimum,
/// so it proves nothing.
class YuSearch {
 public:
  YuSearch(const Instance& shop, Context& context)
      : shop_(shop),
        evaluator_(shop),
        context_(context),
        ceiling_(context.bestObjective()),
        byPenalty_(ascending(ratiosTo(shop, shop.penalties))),
        awardRatios_(ratiosTo(shop, shop.awards)),
        placed_(shop.jobCount()) {}

  void branch(const Prefix& prefix, int node) {
    context_.spend(shop_.jobCount());
    for (int job = 0; job < shop_.jobCount(); ++job) {
      if (placed_[job]) continue;
      if (context_.countNode(evaluator_.stepWork() + 10)) return;
      Prefix longer;
      evaluator_.extend(prefix, job, countOf(sequence_), longer);
      sequence_.push_back(job);
      placed_[job] = true;
      visit(longer, node);
      placed_[job] = false;
      sequence_.pop_back();
    }
  }

 private:
  void visit(const Prefix& prefix, int parent) {
    const int count = countOf(sequence_);
    const int job = sequence_.back();
    const auto record = [&](const char* verdict) {
      context_.trace([&] {
        return nodeStep({++lastNode_, parent, job, Side::Front, prefix.cost, ceiling_, verdict});
      });
    };
    const bool ruled = count >= 2;
    if (ruled && prefix.cost > ceiling_) {
      record("yu-cost");
    } else if (ruled && prefix.clock < shop_.due && awardRatios_[job] < awardRatios_[sequence_[count - 2]]) {
      record("yu-order");
    } else if (count == shop_.jobCount()) {
      record("leaf");
      finish(prefix);
    } else if (ruled && prefix.clock >= shop_.due) {
      record("yu-finish");
      finish(prefix);
    } else {
      record("open");
      branch(prefix, lastNode_);
    }
  }

  /// Appends the jobs that are left by ascending a/α.
  [[gnu::noinline]] void finish(Prefix prefix) {
    const int count = countOf(sequence_);
    for (const int job : byPenalty_) {
      if (placed_[job]) continue;
      evaluator_.extend(prefix, job, countOf(sequence_), prefix);
      sequence_.push_back(job);
    }
    if (prefix.cost < context_.cutoff()) context_.improve(sequence_);
    sequence_.resize(count);
    context_.spend(shop_.jobCount() * evaluator_.stepWork());
  }

  const Instance& shop_;
  Evaluator evaluator_;
  Context& context_;
  /// The paper's F. It stays at the heuristic's value.
  double ceiling_;
  Sequence byPenalty_;
  std::vector<double> awardRatios_;
  std::vector<bool> placed_;
  Sequence sequence_;
  int lastNode_ = 0;
};

}  // namespace

Solution yuBranchAndBound(const Instance& shop, Context& context) {
  yuHeuristic(shop, context);
  YuSearch(shop, context).branch({}, 0);
  return {context.best()};
}

}  // namespace schedlab::common_due_date
