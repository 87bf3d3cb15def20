#include "shop/exact/clause_learning/arcs.hpp"

#include <algorithm>
#include <numeric>

namespace schedlab::shop::clauses {

void Arcs::finish(const Trail& trail) {
  const auto forEachEntry = [&](auto visit) {
    for (const Arc& arc : added_) {
      // The same constraint, read from the upper bounds.
      for (const Arc& form : {arc, Arc{opposite(arc.to), opposite(arc.from), arc.length, arc.on}}) {
        visit(form.from, form);
        visit(form.on, form);
        timeSides_ = std::max(timeSides_, form.from + 1);
      }
    }
  };
  first_.assign(trail.sideCount() + 1, 0);
  forEachEntry([&](Side side, const Arc& /*arc*/) { ++first_[side]; });
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  arcs_.resize(first_.back());
  forEachEntry([&](Side side, const Arc& arc) { arcs_[--first_[side]] = arc; });
  added_ = {};
}

[[gnu::always_inline]] inline bool Arcs::follow(Trail& trail, Side side, Work& work) {
  const int* least = trail.bounds();
  const Arc* end = arcs_.data() + first_[side + 1];
  const Arc* arc = arcs_.data() + first_[side];
  work += 12 + 2 * (end - arc);
  for (; arc != end; ++arc) {
    const int reached = least[arc->from] + arc->length;
    const int on = least[arc->on];
    const bool lifts = (reached > least[arc->to]) & (on > 0);
    const bool open = on + least[opposite(arc->on)] == 0;
    const bool overshoots = (reached + least[opposite(arc->to)] > 1) & open;
    if (!(lifts | overshoots)) continue;
    if (overshoots) {
      trail.raise({opposite(arc->on)}, {Cause::ArcOff, 2 - arc->length, arc->from, opposite(arc->to)});
    } else if (!trail.raise({arc->to, reached}, {Cause::Arc, arc->length, arc->from, arc->on})) {
      return false;
    }
  }
  return true;
}

[[gnu::noinline]] bool Arcs::propagate(Trail& trail, Work& work) {
  int suspiciousAt = next_ + 16 * timeSides_;
  while (next_ < trail.size()) {
    const int index = next_++;
    const Side side = trail[index].side;
    if (trail.latestEvent(side) != index) continue;
    if (!follow(trail, side, work)) return false;
    if (index < suspiciousAt) continue;
    if (refuteCycle(trail, index)) return false;
    suspiciousAt = index + timeSides_;
  }
  return true;
}

/// Short operations in a cycle would lift each other for as long as the horizon allows.
bool Arcs::refuteCycle(Trail& trail, int index) const {
  std::vector<int> seenAt(timeSides_, -1);
  std::vector<Literal> switches;
  while (trail[index].reason.cause == Cause::Arc) {
    const Event& event = trail[index];
    if (seenAt[event.side] >= 0) {
      // Going round took this side from the earlier event's value to the later one's, so the length is
      // positive.
      switches.erase(switches.begin(), switches.begin() + seenAt[event.side]);
      return !trail.raise({opposite(kAlways)}, trail.listed(switches));
    }
    seenAt[event.side] = countOf(switches);
    switches.push_back({event.reason.other});
    int source = trail.latestEvent(event.reason.side);
    while (source >= index) source = trail[source].earlier;
    if (source < 0) break;
    index = source;
  }
  return false;
}

}  // namespace schedlab::shop::clauses
