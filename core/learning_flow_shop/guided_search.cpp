#include "learning_flow_shop/guided_search.hpp"

#include <cmath>
#include <cstdint>

#include "learning_flow_shop/candidates.hpp"
#include "learning_flow_shop/evaluator.hpp"
#include "search/label_dp.hpp"

namespace schedlab::learning_flow_shop {
namespace {

/// The evaluator, which also follows the prefix's path through the grid.
class GridWalk : public TwoMachineEvaluator {
 public:
  struct State : TwoMachineEvaluator::State {
    int lag = 0;
    /// The last job and the lag before it, if it ran at the flat stage.
    int lastJob = -1;
    int lastLag = 0;
  };

  GridWalk(const Instance& shop, const Grid& grid) : TwoMachineEvaluator(shop), grid_(grid) {}

  State start() const { return {TwoMachineEvaluator::start()}; }

  void extend(const State& from, int job, int position, State& to) const {
    TwoMachineEvaluator::extend(from, job, position, to);
    to.lag = grid_.move(grid_.stageAt(position), job).lagAfter(from.lag);
    to.lastJob = position >= grid_.flatStage() ? job : -1;
    to.lastLag = from.lag;
  }

 private:
  const Grid& grid_;
};

/// A prefix's own cost, the delay that it gives the rest, the shortest path on, and the rest's prices.
class TableBound {
 public:
  using State = GridWalk::State;

  TableBound(const Instance& shop, const Relaxation& relaxation, const Context& context)
      : relaxation_(relaxation),
        network_(relaxation.network()),
        grid_(network_.grid()),
        margin_(relaxation.margin(context.bestObjective() / grid_.costUnit())),
        candidates_(shop),
        cells_(shop.jobCount()) {}

  Work enter(const Sequence& rest) {
    const int stage = grid_.stageAt(grid_.jobCount() - countOf(rest));
    int level = 0;
    credit_ = 0;
    for (const int job : rest) {
      level += grid_.size(job);
      if (grid_.size(job) > 0 || stage < grid_.flatStage()) credit_ += relaxation_.credit(job);
      cells_[job] = nullptr;
    }
    row_ = &network_.rows()[network_.rowAt(stage, level)];
    candidates_.enter(rest);
    open_.clear();
    for (const Cell& cell : network_.cellsOf(*row_)) {
      if (!candidates_.contains(cell.job)) continue;
      cells_[cell.job] = &cell;
      open_.push_back(&cell);
    }
    return 2 * grid_.jobCount() + 10 * countOf(open_);
  }

  double of(const State& state) const {
    if (isAtEnd()) return state.cost;
    double least = kInfinity;
    for (const Cell* cell : open_) {
      if (canFollow(state, *cell)) least = std::min(least, relaxation_.lengthVia(*row_, *cell, state.lag));
    }
    return boundAt(state, least);
  }

  bool allows(const State& state, int job) const {
    return isAtEnd() ? candidates_.contains(job) : cells_[job] != nullptr && canFollow(state, *cells_[job]);
  }

  double ofChild(const State& state, int job, const State& child) const {
    return isAtEnd() ? child.cost : boundAt(state, relaxation_.lengthVia(*row_, *cells_[job], state.lag));
  }

  double bytes() const { return relaxation_.bytes(); }

 private:
  /// Only jobs without weight are left.
  bool isAtEnd() const { return row_->level == 0; }

  bool canFollow(const State& state, const Cell& cell) const {
    if (!cell.lags.contains(state.lag)) return false;
    const PairRule* rule = network_.rule();
    return rule == nullptr || state.lastJob < 0 ||
           rule->lags(state.lastJob, cell.job).contains(state.lastLag);
  }

  double boundAt(const State& state, double length) const {
    const double sunk = state.cost / grid_.costUnit() + state.ends[0] / grid_.timeUnit() * row_->level;
    return boundFrom(grid_, sunk + length + credit_, margin_);
  }

  const Relaxation& relaxation_;
  const Network& network_;
  const Grid& grid_;
  double margin_;
  Candidates candidates_;

  const Row* row_ = nullptr;
  double credit_ = 0;
  /// The cells of the jobs that can come next: by job, and as a list.
  std::vector<const Cell*> cells_;
  std::vector<const Cell*> open_;
};

}  // namespace

double boundFrom(const Grid& grid, double value, double margin) {
  return (grid.hasWholeCosts() ? std::ceil(value - margin) : value - margin) * grid.costUnit();
}

Solution guidedSearch(const Instance& shop, const Relaxation& relaxation, Context& context, int width) {
  TableBound bound(shop, relaxation, context);
  return labelDp(GridWalk(shop, relaxation.network().grid()), bound, context, width);
}

}  // namespace schedlab::learning_flow_shop
