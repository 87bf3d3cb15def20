#include "shop/exact/clause_learning/sums.hpp"

#include <algorithm>
#include <utility>

namespace schedlab::shop::clauses {

void Sums::add(std::vector<Term> terms, std::int64_t limit) {
  sums_.push_back({std::move(terms), limit});
}

void Sums::finish(const Trail& trail) {
  if (sums_.empty()) return;
  sumsWith_.resize(trail.sideCount());
  for (int sum = 0; sum < countOf(sums_); ++sum) {
    for (const Term& term : sums_[sum].terms) sumsWith_[term.side].push_back(sum);
  }
}

bool Sums::propagate(Trail& trail, Work& work) {
  if (sums_.empty()) return true;
  for (; next_ < trail.size(); ++next_) {
    for (const int sum : sumsWith_[trail[next_].side]) sums_[sum].stale = true;
  }
  for (int index = 0; index < countOf(sums_); ++index) {
    Sum& sum = sums_[index];
    if (!std::exchange(sum.stale, false)) continue;
    work += 4 * countOf(sum.terms);
    std::int64_t slack = sum.limit;
    for (const Term& term : sum.terms) slack -= std::int64_t{term.weight} * trail.least(term.side);
    if (slack < 0) return trail.raise({opposite(kAlways)}, {Cause::Sum, index});
    for (const Term& term : sum.terms) {
      const int least = trail.least(term.side);
      if (std::int64_t{term.weight} * (trail.most(term.side) - least) > slack)
        trail.raise(atMost(term.side, least + static_cast<int>(slack / term.weight)), {Cause::Sum, index});
    }
  }
  return true;
}

void Sums::explain(const Trail& trail, int sum, Literal literal, int index,
                   std::vector<Literal>& reasons) const {
  const Literal refuted = ~literal;
  const std::vector<Term>& terms = sums_[sum].terms;
  std::int64_t surplus = -sums_[sum].limit - 1;
  for (const Term& term : terms) {
    const int value = term.side == refuted.side ? refuted.value : trail.leastBefore(term.side, index);
    surplus += std::int64_t{term.weight} * value;
  }
  // The surplus first removes whole literals, and what is left of it weakens one.
  const std::size_t first = reasons.size();
  int lastWeight = 1;
  for (const Term& term : terms) {
    if (term.side == refuted.side) continue;
    const int value = trail.leastBefore(term.side, index);
    const std::int64_t share = std::int64_t{term.weight} * (value - trail.leastAtRoot(term.side));
    if (share <= surplus) {
      surplus -= share;
    } else {
      reasons.push_back({term.side, value});
      lastWeight = term.weight;
    }
  }
  if (reasons.size() > first) reasons.back().value -= static_cast<int>(surplus / lastWeight);
}

}  // namespace schedlab::shop::clauses
