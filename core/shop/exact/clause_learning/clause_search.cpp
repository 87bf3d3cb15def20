#include "shop/exact/clause_learning/clause_search.hpp"

#include <bit>
#include <utility>

#include "shop/offer.hpp"

namespace schedlab::shop::clauses {
namespace {

/// 1, 1, 2, 1, 1, 2, 4, ... (Luby, Sinclair and Zuckerman, 1993), from index 1.
std::int64_t luby(std::uint64_t index) {
  while (!std::has_single_bit(index + 1)) index -= std::bit_floor(index) - 1;
  return static_cast<std::int64_t>(index + 1) / 2;
}

}  // namespace

ClauseSearch::ClauseSearch(const Shop& shop, const Ticks& ticks, Context& context)
    : shop_(shop),
      ticks_(ticks),
      context_(context),
      encoding_(shop, ticks, network_),
      analysis_(network_),
      brancher_(encoding_, network_.trail) {
  // An event for the Boolean that is always true starts its arcs off.
  network_.trail.raise({kAlways}, {});
  network_.work = static_cast<Work>(bytesFor(shop) / 2);
}

void ClauseSearch::run() {
  probe(ticks_.greatestCost());
}

double ClauseSearch::leastOpenBound() const {
  return exhausted_ ? kInfinity : ticks_.inUnits(network_.trail.leastAtRoot(encoding_.cost()));
}

void ClauseSearch::backtrack(int level) {
  if (level >= network_.trail.level()) return;
  network_.trail.backtrack(level);
  network_.rewind();
  brancher_.rewind(level);
}

/// Goes back to the root, and takes in the best plan. False if nothing can beat it.
bool ClauseSearch::restart() {
  backtrack(0);
  Trail& trail = network_.trail;
  if (context_.bestObjective() < guideObjective_ && !context_.best().empty()) {
    guideObjective_ = context_.bestObjective();
    brancher_.guide(encoding_.sidesOf(context_.best()));
  }
  const Literal isBetter = atMost(encoding_.cost(), ticks_.costBelow(context_.bestObjective()));
  const Literal meetsBound{encoding_.cost(), ticks_.costBelow(context_.lowerBound()) + 1};
  if (!trail.require(isBetter) || !trail.require(meetsBound) || !network_.propagate()) return false;
  trail.forgetEvents();
  network_.rewind();
  context_.raiseBound(leastOpenBound());
  if (network_.clauses.learnedCount() > clauseLimit_) {
    network_.clauses.reduce(trail, static_cast<int>(clauseLimit_ / 2));
    clauseLimit_ += 50;
    outgrown_ = !context_.claimMemory(bytesFor(shop_) + 2 * network_.clauses.bytes());
  }
  nextRestart_ = conflicts_ + 100 * luby(++restarts_);
  return true;
}

/// False if the conflict needs no decision.
bool ClauseSearch::learn() {
  if (network_.trail.level() == 0) return false;
  const Lesson& lesson = analysis_.analyse();
  if (lesson.clause.empty()) return false;
  ++conflicts_;
  if (onLearn) onLearn(lesson.clause);
  brancher_.learnFrom(lesson);
  backtrack(lesson.level);
  Reason reason;
  if (lesson.clause.size() > 1) reason = {Cause::Clause, network_.clauses.add(lesson.clause, lesson.glue)};
  return network_.trail.raise(lesson.clause.front(), reason);
}

bool ClauseSearch::probe(int target) {
  Trail& trail = network_.trail;
  exhausted_ = exhausted_ || !restart();
  while (canGoOn() && !context_.spend(std::exchange(network_.work, 0))) {
    if (!network_.propagate()) {
      exhausted_ = !learn();
      context_.countNode(500);
    } else if (conflicts_ >= nextRestart_ || network_.clauses.learnedCount() > 1.5 * clauseLimit_) {
      exhausted_ = !restart();
    } else if (trail.most(encoding_.cost()) > target) {
      if (trail.least(encoding_.cost()) > target) {
        context_.raiseBound(leastOpenBound());
        return true;
      }
      trail.decide(atMost(encoding_.cost(), target));
    } else if (const auto decision = brancher_.pick(network_.work)) {
      trail.decide(*decision);
    } else {
      offerPlan(shop_, context_, encoding_.planIn(trail));
      exhausted_ = !restart();
      if (target < ticks_.greatestCost()) return true;
    }
  }
  return false;
}

}  // namespace schedlab::shop::clauses
