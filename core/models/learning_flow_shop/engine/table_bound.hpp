#pragma once

#include <array>
#include <vector>

#include "models/learning_flow_shop/engine/candidates.hpp"
#include "models/learning_flow_shop/engine/grid_walk.hpp"
#include "models/learning_flow_shop/engine/pricing.hpp"

namespace schedlab::learning_flow_shop {

/// Bounds a prefix by its own cost, the delay that it gives the rest, the shortest path on, and the
/// rest's prices. Any prices give a bound, so of several tables the highest counts.
class TableBound {
 public:
  using State = GridWalk::State;

  /// Bounds are worked out only as far as `upper`, in the grid's units.
  TableBound(const Instance& shop, const Network& network, double upper);

  /// Sets the solved relaxations of the network to consult, the most promising first.
  void use(const std::vector<const Relaxation*>& relaxations);

  Work enter(const Sequence& rest);

  double of(const State& state) const { return isAtEnd() ? state.cost : grid_.boundFrom(leastValue(state)); }

  bool allows(const State& state, int job) const {
    return isAtEnd() ? candidates_.contains(job) : cells_[job] != nullptr && canFollow(state, *cells_[job]);
  }

  double ofChild(const State& state, int job, const State& child) const {
    return isAtEnd() ? child.cost
                     : grid_.boundFrom(valueVia(*cells_[job], state.lag, sunkCost(state), upper_));
  }

  double bytes() const { return network_.bytes(countOf(tables_) + 1); }

 protected:
  int level() const { return row_->level; }
  /// Only jobs without weight are left.
  bool isAtEnd() const { return row_->level == 0; }

  Source sourceOf(const Sequence& rest, int job, const State& child) const;

 private:
  using Credits = std::array<double, 4>;

  struct Table {
    const Relaxation* relaxation;
    double margin;
    /// The prices of the rest, less the margin.
    double credit = 0;
  };

  bool canBeOnPath(int job, const Row& row) const {
    return grid_.size(job) > 0 || row.stage < grid_.flatStage();
  }

  bool canFollow(const State& state, const Cell& cell) const {
    return cell.lags.contains(state.lag) && network_.allowsPair(state.lastJob, state.lastLag, cell.job);
  }

  double sunkCost(const State& state) const {
    return state.cost / grid_.costUnit() + state.ends[0] / grid_.timeUnit() * row_->level;
  }

  double valueVia(const Cell& cell, int lag, double sunk, double enough) const;
  double leastValue(const State& state) const;

  const Network& network_;
  const Grid& grid_;
  double upper_;
  Candidates candidates_;
  std::vector<Table> tables_;
  /// By group of tables and job.
  std::vector<Credits> credits_;

  const Row* row_ = nullptr;
  /// The cells of the jobs that can come next: by job, and as a list.
  std::vector<const Cell*> cells_;
  std::vector<const Cell*> open_;
};

}  // namespace schedlab::learning_flow_shop
