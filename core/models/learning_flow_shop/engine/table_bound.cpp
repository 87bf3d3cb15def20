#include "models/learning_flow_shop/engine/table_bound.hpp"

namespace schedlab::learning_flow_shop {

TableBound::TableBound(const Instance& shop, const Network& network, double upper)
    : network_(network), grid_(network.grid()), upper_(upper), candidates_(shop), cells_(shop.jobCount()) {}

void TableBound::use(const std::vector<const Relaxation*>& relaxations) {
  tables_.clear();
  for (const Relaxation* relaxation : relaxations)
    tables_.push_back({relaxation, relaxation->margin(upper_)});
}

Work TableBound::enter(const Sequence& rest) {
  int sizeLeft = 0;
  for (const int job : rest) {
    sizeLeft += grid_.size(job);
    cells_[job] = nullptr;
  }
  row_ = &network_.rows()[network_.rowAt(grid_.stageAt(grid_.jobCount() - countOf(rest)), sizeLeft)];
  for (Table& table : tables_) {
    double credit = -table.margin;
    for (const int job : rest) credit += canBeOnPath(job) ? table.relaxation->credit(job) : 0;
    table.credit = credit;
  }
  candidates_.enter(rest);
  open_.clear();
  for (const Cell& cell : network_.cellsOf(*row_)) {
    if (!candidates_.contains(cell.job)) continue;
    cells_[cell.job] = &cell;
    open_.push_back(&cell);
  }
  return 2 * grid_.jobCount() + countOf(tables_) * (countOf(rest) + 10 * countOf(open_));
}

double TableBound::valueVia(const Cell& cell, int lag, double sunk, double enough) const {
  double most = -kInfinity;
  for (const Table& table : tables_) {
    most = std::max(most, sunk + table.credit + table.relaxation->lengthVia(*row_, cell, lag));
    if (most >= enough) break;
  }
  return most;
}

TableBound::Next TableBound::bestNext(const State& state) const {
  const double sunk = sunkCost(state);
  Next best{nullptr, upper_};
  for (const Cell* cell : open_) {
    if (!canFollow(state, *cell)) continue;
    const double value = valueVia(*cell, state.lag, sunk, best.value);
    if (value < best.value) best = {cell, value};
  }
  return best;
}

double TableBound::assess(const Sequence& rest, const State& state, std::vector<int>& surplus) {
  enter(rest);
  const Next next = bestNext(state);
  if (next.cell == nullptr) return next.value;
  const Relaxation& relaxation = *tables_.front().relaxation;
  relaxation.addUses(*row_, *next.cell, state.lag, surplus);
  for (const int job : rest) {
    if (canBeOnPath(job) && relaxation.credit(job) == relaxation.prices()[job]) --surplus[job];
  }
  return next.value;
}

}  // namespace schedlab::learning_flow_shop
