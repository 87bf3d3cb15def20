#include "shop/exact/clause_learning/analysis.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace schedlab::shop::clauses {
namespace {

constexpr int kNotNeeded = std::numeric_limits<int>::min();
constexpr int kDeepestImplication = 20;

}  // namespace

Analysis::Analysis(Network& network)
    : network_(network),
      trail_(network.trail),
      keptValue_(trail_.sideCount(), kNotNeeded),
      keptEvent_(trail_.sideCount()) {}

/// Pushes literals that held before event `index`, and that lift the event's side to `value`.
void Analysis::explain(const Event& event, int value, int index) {
  const Reason& reason = event.reason;
  switch (reason.cause) {
    case Cause::Decision:
      break;
    case Cause::Arc:
      reasons_.push_back({reason.other});
      reasons_.push_back({reason.side, value - reason.amount});
      break;
    case Cause::ArcOff: {
      const int most = trail_.leastBefore(reason.side, index);
      const int least = reason.amount - trail_.leastBefore(reason.other, index);
      // Within this range, it is best to ask one of the two for nothing new.
      const auto known = [&](Side side) { return std::max(trail_.leastAtRoot(side), keptValue_[side]); };
      int split = least;
      if (known(reason.side) >= least) {
        split = std::min(most, known(reason.side));
      } else if (reason.amount - known(reason.other) <= most) {
        split = std::max(least, reason.amount - known(reason.other));
      }
      reasons_.push_back({reason.side, split});
      reasons_.push_back({reason.other, reason.amount - split});
      break;
    }
    case Cause::Clause:
      for (const Literal literal : network_.clauses.literalsOf(reason.amount)) {
        if (literal.side != event.side) reasons_.push_back(~literal);
      }
      break;
    case Cause::Sum:
      network_.sums.explain(trail_, reason.amount, {event.side, value}, index, reasons_);
      break;
    case Cause::Listed:
      reasons_.insert(reasons_.end(), trail_.listOf(reason), trail_.listOf(reason) + reason.side);
      break;
  }
}

void Analysis::explainConflict() {
  const Event& failed = trail_.conflict();
  const int value = failed.reason.cause == Cause::Arc ? trail_.most(failed.side) + 1 : failed.value;
  explain(failed, value, trail_.size());
  reasons_.push_back(~Literal{failed.side, value});
  if (failed.reason.cause == Cause::Clause) network_.clauses.touch(failed.reason.amount);
}

void Analysis::need(Literal literal) {
  if (trail_.holdsAtRoot(literal) || keptValue_[literal.side] >= literal.value) return;
  const int index = trail_.eventOf(literal);
  if (trail_[index].level == level_) {
    if (pendingValue_[index] == kNotNeeded) {
      ++pending_;
      lesson_.involved.push_back(literal.side);
    }
    pendingValue_[index] = std::max(pendingValue_[index], literal.value);
    return;
  }
  if (keptValue_[literal.side] == kNotNeeded) {
    kept_.push_back(literal.side);
    lesson_.involved.push_back(literal.side);
  }
  keptValue_[literal.side] = literal.value;
  keptEvent_[literal.side] = index;
}

[[gnu::noinline]] const Lesson& Analysis::analyse() {
  lesson_.clause.clear();
  lesson_.involved.clear();
  reasons_.clear();
  explainConflict();
  level_ = 0;
  for (const Literal literal : reasons_) {
    if (!trail_.holdsAtRoot(literal)) level_ = std::max(level_, trail_[trail_.eventOf(literal)].level);
  }
  if (level_ == 0) return lesson_;

  if (countOf(pendingValue_) < trail_.size()) {
    pendingValue_.resize(2 * trail_.size(), kNotNeeded);
    verdicts_.resize(pendingValue_.size());
  }
  pending_ = 0;
  for (int index = trail_.size();;) {
    network_.work += 15 * countOf(reasons_);
    for (const Literal literal : reasons_) need(literal);
    reasons_.clear();
    while (pendingValue_[--index] == kNotNeeded) continue;
    const Event& event = trail_[index];
    const int value = std::exchange(pendingValue_[index], kNotNeeded);
    if (--pending_ == 0) {
      finishClause({event.side, value});
      return lesson_;
    }
    if (event.reason.cause == Cause::Clause) network_.clauses.touch(event.reason.amount);
    explain(event, value, index);
  }
}

/// Whether the event's value follows from kept literals that came before it.
bool Analysis::isImplied(int index, int value, int depth) {
  const Event& event = trail_[index];
  if (event.reason.cause == Cause::Decision || depth > kDeepestImplication) return false;
  const int first = countOf(reasons_);
  explain(event, value, index);
  bool implied = true;
  for (int at = first, end = countOf(reasons_); at < end && implied; ++at) {
    const Literal literal = reasons_[at];
    network_.work += 8;
    if (trail_.holdsAtRoot(literal)) continue;
    if (keptValue_[literal.side] >= literal.value && keptEvent_[literal.side] < root_) continue;
    const int source = trail_.eventOf(literal);
    if (verdicts_[source] == Verdict::Unknown) {
      const bool follows =
          hasLevel_[trail_[source].level] != 0 && isImplied(source, literal.value, depth + 1);
      judged_.push_back(source);
      verdicts_[source] = follows ? Verdict::Implied : Verdict::Needed;
      impliedValue_[source] = literal.value;
    }
    implied = verdicts_[source] == Verdict::Implied && impliedValue_[source] >= literal.value;
  }
  reasons_.resize(first);
  return implied;
}

void Analysis::finishClause(Literal asserted) {
  hasLevel_.assign(level_ + 1, 0);
  impliedValue_.resize(verdicts_.size());
  for (const Side side : kept_) hasLevel_[trail_[keptEvent_[side]].level] = 1;
  // In the order of their events, so that a verdict rests only on literals before all that use it.
  std::sort(kept_.begin(), kept_.end(),
            [&](Side one, Side other) { return keptEvent_[one] < keptEvent_[other]; });
  std::vector<Literal>& clause = lesson_.clause;
  lesson_.level = 0;
  lesson_.glue = 1;
  for (const Side side : kept_) {
    root_ = keptEvent_[side];
    if (side == asserted.side || isImplied(root_, keptValue_[side], 0)) continue;
    clause.push_back(~Literal{side, keptValue_[side]});
    if (std::exchange(lesson_.level, trail_[root_].level) != trail_[root_].level) ++lesson_.glue;
  }
  clause.push_back(~asserted);
  std::reverse(clause.begin(), clause.end());

  for (const Side side : kept_) keptValue_[side] = kNotNeeded;
  for (const int index : judged_) verdicts_[index] = Verdict::Unknown;
  kept_.clear();
  judged_.clear();
}

}  // namespace schedlab::shop::clauses
