#pragma once

#include <functional>
#include <span>
#include <vector>

#include "common/context.hpp"
#include "models/learning_flow_shop/engine/grid.hpp"
#include "models/learning_flow_shop/engine/pair_rule.hpp"

namespace schedlab::learning_flow_shop {

/// The arcs by which one job leaves a row, one for each lag.
struct Cell {
  int job = 0;
  /// The row that they lead to.
  int next = 0;
  Span lags{};
  /// In a paired row, the cell's entry for a lag is at `offset + lag` in a table.
  int offset = 0;
};

/// The states of one stage and level, one for each lag.
struct Row {
  int stage = 0;
  int level = 0;
  Span lags{};
  Span cells{};
  /// The row's entry for a lag is at `offset + lag` in a table.
  int offset = 0;
};

/// The states of a grid, joined by jobs. Every sequence is a path from the last row to row 0, the
/// end, but a path can also repeat and omit jobs. Arcs always lead to an earlier row.
class Network {
 public:
  using Filter = std::function<Span(const Row&, const Cell&)>;

  /// All states and arcs. Incomplete if the context has stopped.
  Network(const Grid& grid, Context& context);

  /// The network of the arcs whose lags `keep` returns. It sees the rows from the start to the end.
  Network filtered(const Filter& keep, Context& context) const;

  /// From now on, paths obey the rule at the flat stage. Those rows' cells need entries of their own.
  void pair(const PairRule& rule);
  bool isPaired(const Row& row) const {
    return rule_ != nullptr && row.stage == grid_->flatStage() && row.level > 0;
  }
  const PairRule* rule() const { return rule_; }
  /// Whether a job can follow the last one, which started from `lastLag`. The last job is -1 unless it ran at
  /// the flat stage.
  bool allowsPair(int lastJob, int lastLag, int job) const {
    return rule_ == nullptr || lastJob < 0 || rule_->lags(lastJob, job).contains(lastLag);
  }

  const Grid& grid() const { return *grid_; }
  const std::vector<Row>& rows() const { return rows_; }
  int rowAt(int stage, int level) const { return level == 0 ? 0 : firstRows_[stage] + level; }
  std::span<const Cell> cellsOf(const Row& row) const {
    return {cells_.data() + row.cells.from, static_cast<std::size_t>(row.cells.count())};
  }

  int entryCount() const { return entryCount_; }
  /// A power of two, at least the entries from any paired row back to the rows that it leads to. 0 without
  /// pairs.
  int reach() const { return reach_; }
  /// The arcs that pairing would give entries.
  double flatArcCount() const;
  /// The memory of the network and of this many tables of its entries.
  double bytes(int tables) const;

 private:
  Network() = default;

  void placeEntries();
  void findReach();

  const Grid* grid_ = nullptr;
  const PairRule* rule_ = nullptr;
  std::vector<int> firstRows_;
  std::vector<Row> rows_;
  std::vector<Cell> cells_;
  int entryCount_ = 0;
  int reach_ = 0;
};

}  // namespace schedlab::learning_flow_shop
