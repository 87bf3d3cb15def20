#include "models/learning_flow_shop/engine/relaxation.hpp"

#include <cmath>

#include "models/learning_flow_shop/engine/engine.hpp"

namespace schedlab::learning_flow_shop {

bool Relaxation::solve(const std::vector<double>& prices, Context& context, int topLevel) {
  prices_ = prices;
  work_ = 0;
  for (const Row& row : network_.rows()) {
    if (row.level > topLevel) continue;
    toEnd_.clear(row.lags.shifted(row.offset), row.level == 0 ? 0 : kNoPath);
    const Work work = 10 + (network_.isPaired(row) ? solvePaired(row) : solvePlain(row));
    work_ += work;
    if (context.spend(work)) return false;
  }
  return !context.mustStop();
}

[[gnu::noinline]] Work Relaxation::solvePlain(const Row& row) {
  Work work = 0;
  for (const Cell& cell : network_.cellsOf(row)) {
    const Arcs arcs = arcsOf(row, cell);
    const Row& next = network_.rows()[cell.next];
    if (next.lags.contains(arcs.move.least)) {
      toEnd_.lowerTo(arcs.idle(cell.lags).shifted(row.offset),
                     toEnd_[next.offset + arcs.move.least] + arcs.costAt(0));
    }
    const Span busy = arcs.busy(cell.lags) & next.lags.shifted(-arcs.move.gain);
    toEnd_.lowerToOthers(busy.shifted(row.offset), next.offset + arcs.move.gain - row.offset,
                         arcs.costAt(busy.from), arcs.slope());
    work += 20 + cell.lags.count() / 4;
  }
  return work;
}

[[gnu::noinline]] Work Relaxation::solvePaired(const Row& row) {
  Work work = 0;
  const PairRule& rule = *network_.rule();
  for (const Cell& cell : network_.cellsOf(row)) {
    const Arcs arcs = arcsOf(row, cell);
    const Span idle = arcs.idle(cell.lags);
    const Span busy = arcs.busy(cell.lags);
    const Row& next = network_.rows()[cell.next];
    toEnd_.clear(cell.lags.shifted(cell.offset), next.level == 0 ? 0 : kNoPath);
    for (const Cell& second : network_.cellsOf(next)) {
      const Span allowed = rule.lags(cell.job, second.job);
      if (allowed.empty()) continue;
      // Where machine 2 waits, a pair that is allowed at one lag is allowed at all higher ones.
      if (const Span run = allowed & idle; !run.empty() && second.lags.contains(arcs.move.least)) {
        float& first = toEnd_[cell.offset + run.from];
        first = lanes::min(first, toEnd_[second.offset + arcs.move.least]);
      }
      const Span run = allowed & busy & second.lags.shifted(-arcs.move.gain);
      toEnd_.lowerToOthers(run.shifted(cell.offset), second.offset + arcs.move.gain - cell.offset);
    }
    float least = kNoPath;
    const float idleCost = arcs.costAt(0);
    for (int at = cell.offset + idle.from; at < cell.offset + idle.to; ++at) {
      least = lanes::min(least, toEnd_[at]);
      toEnd_[at] = least + idleCost;
    }
    toEnd_.add(busy.shifted(cell.offset), arcs.costAt(busy.from), arcs.slope());
    toEnd_.lowerToOthers(cell.lags.shifted(row.offset), cell.offset - row.offset);
    work += 30 + cell.lags.count() + next.cells.count() * (5 + busy.count() / 16);
  }
  return work;
}

double Relaxation::totalCredit() const {
  double total = 0;
  for (int job = 0; job < countOf(prices_); ++job) total += credit(job);
  return total;
}

double Relaxation::value() const {
  const Row& start = network_.rows().back();
  return start.lags.contains(0) ? toEnd_[start.offset] + totalCredit() : kInfinity;
}

/// Rounding is monotone, so an entry is at most the rounded length of any path from it. A sequence's
/// path has at most n arcs. Adding each rounds a sum that is no larger than the cost and the prices
/// together, and the arcs' own roundings come to a few more of those.
double Relaxation::margin(double cost) const {
  double size = cost + 2 * network_.grid().negativeCost();
  for (const double price : prices_) size += std::abs(price);
  return margins::kTableRounding * (countOf(prices_) + 10) * size;
}

}  // namespace schedlab::learning_flow_shop
