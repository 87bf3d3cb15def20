#include <algorithm>

#include "shop/dispatcher.hpp"
#include "shop/preemption.hpp"
#include "shop/search/moves.hpp"

namespace schedlab::shop {
namespace {

/// One move changes a job's place on every machine at once, which a large shop needs far more than it
/// needs single swaps.
class PriorityMoves : public Moves {
 public:
  PriorityMoves(const Shop& shop, Context& context)
      : shop_(shop), context_(context), guide_(shop), timeline_(shop), ranks_(shop.jobCount()) {}

  void load(const Plan& plan) override {
    if (shop_.preemptive) {
      trial_.list = plan;
    } else {
      time(plan);
      trial_.list = sortedBy(shop_.jobCount(), [&](int job) { return timeline_.ready(job); });
    }
    evaluate();
    // Dispatching does not give the same plan again, so the list may be no better than the one in hand.
    if (current_.list.empty() || trial_.guide < current_.guide) accept();
  }
  const Plan& plan() const override { return current_.plan; }
  double objective() const override { return current_.objective; }
  double guide() const override { return current_.guide; }

  double propose(double /*limit*/) override {
    trial_.list = current_.list;
    changeList(trial_.list, context_.random());
    evaluate();
    return trial_.guide;
  }

  void accept() override { std::swap(current_, trial_); }

 private:
  struct Priorities {
    Sequence list;
    Plan plan;
    double guide = 0;
    double objective = 0;
  };

  void time(const Plan& plan) {
    timeline_.clear();
    for (const int entry : plan) timeline_.append(entry);
  }

  void evaluate() {
    trial_.guide = trial_.objective = noCost(shop_.goal);
    const auto count = [&](int job, double completion) {
      trial_.guide = guide_.with(trial_.guide, job, completion);
      trial_.objective = joined(shop_.goal, trial_.objective, jobCost(shop_, job, completion));
    };
    context_.spend(timingWork(shop_));
    if (shop_.preemptive) {
      trial_.plan = trial_.list;
      for (const Piece& piece : piecesOf(shop_, trial_.list))
        if (piece.last) count(piece.job, piece.end);
      return;
    }
    for (int rank = 0; rank < shop_.jobCount(); ++rank) ranks_[trial_.list[rank]] = rank;
    trial_.plan =
        dispatched(shop_, context_, {.key = [&](const Candidate& task) { return ranks_[task.job]; }});
    time(trial_.plan);
    for (int job = 0; job < shop_.jobCount(); ++job) count(job, timeline_.ready(job));
  }

  const Shop& shop_;
  Context& context_;
  Guide guide_;
  Timeline timeline_;
  std::vector<double> ranks_;
  Priorities current_;
  Priorities trial_;
};

}  // namespace

std::unique_ptr<Moves> makePriorityMoves(const Shop& shop, Context& context) {
  return std::make_unique<PriorityMoves>(shop, context);
}

}  // namespace schedlab::shop
