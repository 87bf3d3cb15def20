#pragma once

#include <span>
#include <vector>

#include "common/context.hpp"
#include "shop/exact/clause_learning/trail.hpp"

namespace schedlab::shop::clauses {

/// Clauses of two or more literals, no two on one side. Each is watched at its first two.
class ClauseStore {
 public:
  void resize(int sideCount) { watchers_.resize(sideCount); }

  /// `glue` counts the decision levels in a learned clause, and is 0 for one that must stay.
  int add(std::span<const Literal> literals, int glue);
  std::span<const Literal> literalsOf(int address) const {
    return {&pool_[address + kHeader], static_cast<std::size_t>(sizeOf(address))};
  }
  /// Notes that the clause took part in a conflict.
  void touch(int address) { lastUseOf(address) = clock_; }

  /// False on a conflict.
  bool propagate(Trail& trail, Work& work);
  void rewind(int size) { next_ = std::min(next_, size); }

  int learnedCount() const { return learnedCount_; }
  double bytes() const { return 3.0 * sizeof(Literal) * countOf(pool_); }

  /// At the root, once all is propagated: keeps only this many learned clauses.
  void reduce(const Trail& trail, int kept);

 private:
  struct Watcher {
    /// The watched literal fails once the side reaches this.
    int threshold;
    int address;
    /// Another of the clause's literals. If it holds, the clause need not be read.
    Literal blocker;
  };

  /// A clause's size, glue and last use stand before its literals.
  static constexpr int kHeader = 2;
  int sizeOf(int address) const { return pool_[address].side; }
  int glueOf(int address) const { return pool_[address].value; }
  int& lastUseOf(int address) { return pool_[address + 1].value; }

  void watch(Literal literal, int address, Literal blocker) {
    watchers_[opposite(literal.side)].push_back({(~literal).value, address, blocker});
  }
  bool visit(Trail& trail, Side side, Work& work);

  std::vector<Literal> pool_;
  std::vector<std::vector<Watcher>> watchers_;
  int next_ = 0;
  int learnedCount_ = 0;
  int clock_ = 0;
};

}  // namespace schedlab::shop::clauses
