#pragma once

#include <vector>

#include "common/sequence.hpp"

namespace schedlab::shop::clauses {

/// Each whole-number variable x has two sides: x itself, and 1 − x. Only lower bounds are kept, since the
/// upper bound of one side is the lower bound of the other. A Boolean is true if its side is at least 1.
using Side = int;

constexpr Side opposite(Side side) {
  return side ^ 1;
}

/// "The side is at least this value."
struct Literal {
  Side side = 0;
  int value = 1;

  Literal operator~() const { return {opposite(side), 2 - value}; }
};

inline Literal atMost(Side side, int value) {
  return ~Literal{side, value + 1};
}

/// The Boolean that is true from the start.
constexpr Side kAlways = 0;

enum class Cause {
  Decision,
  /// `side` plus `amount`, along an arc that the Boolean `other` turns on.
  Arc,
  /// The arc would lift a side too far: `side` and `other` add up to at least `amount`.
  ArcOff,
  /// `amount` is the clause's, the sum's or the list's address.
  Clause,
  Sum,
  Listed
};

struct Reason {
  Cause cause = Cause::Decision;
  int amount = 0;
  Side side = 0;
  Side other = 0;
};

/// A lower bound rose.
struct Event {
  Side side;
  int value;
  int before;
  /// The side's event before this one, or -1.
  int earlier;
  int level;
  Reason reason;
};

/// The bounds, and how each came about since the root.
class Trail {
 public:
  Trail() { addVariable(1, 1); }

  Side addVariable(int low, int high) {
    least_.insert(least_.end(), {low, 1 - high});
    rootLeast_.insert(rootLeast_.end(), {low, 1 - high});
    latest_.insert(latest_.end(), {-1, -1});
    return sideCount() - 2;
  }

  int sideCount() const { return countOf(least_); }
  const int* bounds() const { return least_.data(); }
  int least(Side side) const { return least_[side]; }
  int most(Side side) const { return 1 - least_[opposite(side)]; }
  int leastAtRoot(Side side) const { return rootLeast_[side]; }
  bool holds(Literal literal) const { return least_[literal.side] >= literal.value; }
  bool holdsAtRoot(Literal literal) const { return rootLeast_[literal.side] >= literal.value; }
  bool fails(Literal literal) const { return literal.value + least_[opposite(literal.side)] > 1; }
  bool isOpen(Side boolean) const { return least_[boolean] + least_[opposite(boolean)] == 0; }

  /// Makes a literal hold that does not yet. If it cannot, it becomes the `conflict`.
  [[gnu::always_inline]] bool raise(Literal literal, Reason reason) {
    const Event event{literal.side,          literal.value, least_[literal.side],
                      latest_[literal.side], level_,        reason};
    if (fails(literal)) {
      conflict_ = event;
      return false;
    }
    if (size_ == capacity_) grow();
    events_[size_] = event;
    latest_[literal.side] = size_++;
    least_[literal.side] = literal.value;
    if (level_ == 0) rootLeast_[literal.side] = literal.value;
    return true;
  }
  bool require(Literal literal, Reason reason = {}) { return holds(literal) || raise(literal, reason); }
  const Event& conflict() const { return conflict_; }

  /// Keeps the literals of a reason that is worked out at once, until its level is undone.
  Reason listed(const std::vector<Literal>& literals) {
    const Reason reason{Cause::Listed, countOf(lists_), countOf(literals)};
    lists_.insert(lists_.end(), literals.begin(), literals.end());
    return reason;
  }
  const Literal* listOf(const Reason& reason) const { return lists_.data() + reason.amount; }

  int size() const { return size_; }
  const Event& operator[](int index) const { return events_[index]; }
  int latestEvent(Side side) const { return latest_[side]; }

  /// The event that made a literal true which does not hold at the root.
  int eventOf(Literal literal) const {
    int index = latest_[literal.side];
    while (events_[index].before >= literal.value) index = events_[index].earlier;
    return index;
  }

  int leastBefore(Side side, int index) const {
    int value = least_[side];
    for (int at = latest_[side]; at >= index; at = events_[at].earlier) value = events_[at].before;
    return value;
  }

  int level() const { return level_; }

  void decide(Literal literal) {
    levels_.push_back({size_, countOf(lists_)});
    ++level_;
    raise(literal, {});
  }

  /// To a lower level.
  void backtrack(int level) {
    for (const int end = levels_[level].firstEvent; size_ > end;) {
      const Event& event = events_[--size_];
      least_[event.side] = event.before;
      latest_[event.side] = event.earlier;
    }
    lists_.resize(levels_[level].firstListed);
    levels_.resize(level);
    level_ = level;
  }

  /// At the root, once all is propagated: nobody will ask for these events' reasons.
  void forgetEvents() {
    while (size_ > 0) latest_[events_[--size_].side] = -1;
    lists_.clear();
  }

 private:
  struct Level {
    int firstEvent;
    int firstListed;
  };

  [[gnu::noinline]] void grow() { events_.resize(capacity_ = 2 * capacity_ + 1024); }

  std::vector<int> least_;
  std::vector<int> rootLeast_;
  std::vector<int> latest_;
  std::vector<Event> events_;
  int size_ = 0;
  int capacity_ = 0;
  std::vector<Level> levels_;
  int level_ = 0;
  std::vector<Literal> lists_;
  Event conflict_{};
};

}  // namespace schedlab::shop::clauses
