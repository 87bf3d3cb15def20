#include "models/learning_flow_shop/engine/table_bound.hpp"

namespace schedlab::learning_flow_shop {

TableBound::TableBound(const Instance& shop, const Network& network, double upper)
    : network_(network), grid_(network.grid()), upper_(upper), candidates_(shop), cells_(shop.jobCount()) {}

void TableBound::use(const std::vector<const Relaxation*>& relaxations) {
  tables_.clear();
  const int jobs = grid_.jobCount();
  credits_.assign((relaxations.size() + 3) / 4 * jobs, {});
  for (const Relaxation* relaxation : relaxations) {
    const int at = countOf(tables_);
    for (int job = 0; job < jobs; ++job) credits_[at / 4 * jobs + job][at % 4] = relaxation->credit(job);
    tables_.push_back({relaxation, relaxation->margin(upper_)});
  }
}

Work TableBound::enter(const Sequence& rest) {
  int sizeLeft = 0;
  for (const int job : rest) {
    sizeLeft += grid_.size(job);
    cells_[job] = nullptr;
  }
  row_ = &network_.rows()[network_.rowAt(grid_.stageAt(grid_.jobCount() - countOf(rest)), sizeLeft)];
  // Four tables at a time, since one sum alone would wait for each addition.
  const int groups = (countOf(tables_) + 3) / 4;
  for (int group = 0; group < groups; ++group) {
    Credits sums{};
    for (const int job : rest) {
      if (!canBeOnPath(job, *row_)) continue;
      const Credits& credits = credits_[group * grid_.jobCount() + job];
      sums = {sums[0] + credits[0], sums[1] + credits[1], sums[2] + credits[2], sums[3] + credits[3]};
    }
    for (int at = 4 * group; at < std::min(4 * group + 4, countOf(tables_)); ++at)
      tables_[at].credit = sums[at % 4] - tables_[at].margin;
  }
  candidates_.enter(rest);
  open_.clear();
  for (const Cell& cell : network_.cellsOf(*row_)) {
    if (!candidates_.contains(cell.job)) continue;
    cells_[cell.job] = &cell;
    open_.push_back(&cell);
  }
  return (2 + 2 * groups) * grid_.jobCount() + 15 * countOf(open_);
}

double TableBound::valueVia(const Cell& cell, int lag, double sunk, double enough) const {
  double most = -kInfinity;
  for (const Table& table : tables_) {
    most = std::max(most, sunk + table.credit + table.relaxation->lengthVia(*row_, cell, lag));
    if (most >= enough) break;
  }
  return most;
}

double TableBound::leastValue(const State& state) const {
  const double sunk = sunkCost(state);
  double least = upper_;
  for (const Cell* cell : open_) {
    if (canFollow(state, *cell)) least = std::min(least, valueVia(*cell, state.lag, sunk, least));
  }
  return least;
}

Source TableBound::sourceOf(const Sequence& rest, int job, const State& child) const {
  const int next = cells_[job]->next;
  const Row& row = network_.rows()[next];
  Source source{{next, child.lag, child.lastJob, child.lastLag},
                child.cost / grid_.costUnit() + child.ends[0] / grid_.timeUnit() * row.level,
                std::vector<std::uint8_t>(grid_.jobCount())};
  for (const int other : rest) source.owed[other] = other != job && canBeOnPath(other, row);
  return source;
}

}  // namespace schedlab::learning_flow_shop
