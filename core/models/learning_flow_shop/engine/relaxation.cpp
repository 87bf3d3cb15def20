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
  for (const Cell& cell : network_.cellsOf(row)) {
    const Arcs arcs = arcsOf(row, cell);
    const Span idle = arcs.idle(cell.lags);
    const Span busy = arcs.busy(cell.lags);
    const Row& next = network_.rows()[cell.next];
    toEnd_.clear(cell.lags.shifted(cell.offset), next.level == 0 ? 0 : kNoPath);
    if (!idle.empty()) work += joinIdle(cell, idle, arcs, next);
    if (!busy.empty()) work += joinBusy(cell, busy, arcs, next);
    toEnd_.lowerToOthers(cell.lags.shifted(row.offset), cell.offset - row.offset);
    work += 60 + cell.lags.count();
  }
  return work;
}

/// Where machine 2 waits, a pair that is allowed at one lag is allowed at all higher ones.
[[gnu::noinline]] Work Relaxation::joinIdle(const Cell& cell, Span idle, const Arcs& arcs, const Row& next) {
  const PairRule& rule = *network_.rule();
  const int lagAfter = arcs.move.least;
  Follower* const followers = followers_.data();
  int count = 0;
  for (const Cell& second : network_.cellsOf(next)) {
    const Span run = rule.lags(cell.job, second.job) & idle;
    followers[count] = {&second, run};
    count += static_cast<int>(!run.empty()) & static_cast<int>(second.lags.contains(lagAfter));
  }
  const float cost = arcs.costAt(0);
  float best = toEnd_[cell.offset + idle.from] + cost;
  float runnerUp = best;
  int neighbour = Rivals::kNobody;
  // Most followers are allowed at all these lags.
  int later = 0;
  for (int at = 0; at < count; ++at) {
    const Follower follower = followers[at];
    const float length = rivals_.at(toEnd_, *follower.cell, lagAfter).without(cell.job) + cost;
    const bool isLater = follower.run.from > idle.from;
    float fromFirst = length;
    if (isLater) fromFirst = kNoPath;
    runnerUp = lanes::min(runnerUp, lanes::max(best, fromFirst));
    neighbour = fromFirst < best ? follower.cell->job : neighbour;
    best = lanes::min(best, fromFirst);
    followers[later] = follower;
    later += static_cast<int>(isLater) & static_cast<int>(length < runnerUp);
  }
  const Rivals own = rivals_.at(toEnd_, cell, idle.from);
  own.fill(idle.count(), best, runnerUp, neighbour);
  for (const auto& [second, run] : std::span(followers, later)) {
    const Rivals from = own + (run.from - idle.from);
    const float length = rivals_.at(toEnd_, *second, lagAfter).without(cell.job) + cost;
    if (length < *from.second) from.offerAll(idle.to - run.from, length, second->job);
  }
  return 3 * next.cells.count() + 5 * count;
}

[[gnu::noinline]] Work Relaxation::joinBusy(const Cell& cell, Span busy, const Arcs& arcs, const Row& next) {
  const PairRule& rule = *network_.rule();
  const int gain = arcs.move.gain;
  // A pair that is never allowed the other way round is in no cycle, and needs only the shortest paths.
  Follower* const oneWay = followers_.data();
  Follower* const mutual = oneWay + followers_.size() / 2;
  int oneWayCount = 0;
  int mutualCount = 0;
  for (const Cell& second : network_.cellsOf(next)) {
    const Span run = rule.lags(cell.job, second.job) & busy & second.lags.shifted(-gain);
    oneWay[oneWayCount] = mutual[mutualCount] = {&second, run};
    const int isOneWay = static_cast<int>(rule.lags(second.job, cell.job).empty());
    oneWayCount += static_cast<int>(!run.empty()) & isOneWay;
    mutualCount += static_cast<int>(!run.empty()) & (1 - isOneWay);
  }
  Work work = 4 * next.cells.count();
  for (const auto& [second, run] : std::span(oneWay, oneWayCount)) {
    toEnd_.lowerToOthers(run.shifted(cell.offset), second->offset + gain - cell.offset);
    work += 10 + run.count() / 6;
  }
  const Rivals own = rivals_.at(toEnd_, cell, busy.from);
  own.open(busy.count());
  for (const auto& [second, run] : std::span(mutual, mutualCount)) {
    (own + (run.from - busy.from))
        .offerFrom(run.count(), rivals_.at(toEnd_, *second, run.from + gain), second->job, cell.job);
    work += 15 + run.count() / 2;
  }
  own.add(busy.count(), arcs.costAt(busy.from), arcs.slope());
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
