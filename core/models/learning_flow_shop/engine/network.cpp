#include "models/learning_flow_shop/engine/network.hpp"

#include <bit>

namespace schedlab::learning_flow_shop {

Network::Network(const Grid& grid, Context& context)
    : grid_(&grid), firstRows_(grid.flatStage() + 1), rows_{{.lags = grid.lags()}} {
  for (int stage = grid.flatStage(); stage >= 0; --stage) {
    const Span levels = grid.levelsAt(stage);
    firstRows_[stage] = countOf(rows_) - levels.from;
    for (int level = levels.from; level < levels.to; ++level) rows_.push_back({stage, level, grid.lags()});
  }
  cells_.reserve(rows_.size() * grid.jobCount());
  for (Row& row : rows_) {
    if (context.spend(10 * grid.jobCount())) return;
    const int nextStage = grid.stageAt(row.stage + 1);
    row.cells.from = countOf(cells_);
    for (int job = 0; job < grid.jobCount() && row.level > 0; ++job) {
      const int level = row.level - grid.size(job);
      if (level != 0 && !grid.levelsAt(nextStage).contains(level)) continue;
      // Once the curve is flat, jobs without weight wait until the end.
      if (grid.size(job) == 0 && row.stage == grid.flatStage()) continue;
      cells_.push_back({job, rowAt(nextStage, level), row.lags});
    }
    row.cells.to = countOf(cells_);
  }
  placeEntries();
}

Network Network::filtered(const Filter& keep, Context& context) const {
  Network part;
  part.grid_ = grid_;
  part.rule_ = rule_;
  part.firstRows_ = firstRows_;
  part.rows_ = rows_;
  for (int index = countOf(rows_) - 1; index > 0 && !context.spend(20 * rows_[index].cells.count());
       --index) {
    Row& row = part.rows_[index];
    row.lags = {};
    row.cells.from = countOf(part.cells_);
    for (const Cell& cell : cellsOf(rows_[index])) {
      const Span lags = keep(rows_[index], cell) & cell.lags;
      if (lags.empty()) continue;
      part.cells_.push_back({cell.job, cell.next, lags});
      row.lags = row.lags | lags;
    }
    row.cells.to = countOf(part.cells_);
  }
  if (!context.mustStop()) part.placeEntries();
  return part;
}

void Network::pair(const PairRule& rule) {
  rule_ = &rule;
  placeEntries();
}

void Network::placeEntries() {
  entryCount_ = 0;
  const auto place = [&](Span lags) {
    entryCount_ += lags.count();
    return entryCount_ - lags.to;
  };
  for (Row& row : rows_) {
    row.offset = place(row.lags);
    if (!isPaired(row)) continue;
    for (int at = row.cells.from; at < row.cells.to; ++at) cells_[at].offset = place(cells_[at].lags);
  }
  if (rule_ != nullptr) findReach();
}

void Network::findReach() {
  int most = 1;
  for (const Row& row : rows_) {
    if (!isPaired(row) || row.cells.empty()) continue;
    const Cell& last = cells_[row.cells.to - 1];
    for (const Cell& cell : cellsOf(row)) {
      const Row& next = rows_[cell.next];
      most = std::max(most, last.offset + last.lags.to - (next.offset + next.lags.from));
    }
  }
  reach_ = static_cast<int>(std::bit_ceil(static_cast<unsigned>(most)));
}

double Network::flatArcCount() const {
  double count = 0;
  for (const Row& row : rows_) {
    if (row.stage != grid_->flatStage()) continue;
    for (const Cell& cell : cellsOf(row)) count += cell.lags.count();
  }
  return count;
}

double Network::bytes(int tables) const {
  const double rivals = std::min(entryCount_, reach_ + grid_->lags().count());
  return 4.0 * tables * (entryCount_ + (rule_ == nullptr ? 0 : 2 * rivals)) +
         static_cast<double>(rows_.capacity() * sizeof(Row) + cells_.capacity() * sizeof(Cell));
}

}  // namespace schedlab::learning_flow_shop
