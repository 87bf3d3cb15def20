#pragma once

#include <functional>
#include <vector>

#include "shop/exact/clause_learning/brancher.hpp"

namespace schedlab::shop::clauses {

/// Conflict-driven search over whole-number bounds and a Boolean for each pair of tasks on a machine (Siala,
/// Artigues and Hebrard, 2015). Nothing is relaxed or rounded.
///
/// Every deduction keeps a reason. A learned clause follows from those reasons, the constraints and "cheaper
/// than the best plan", so it cuts no better plan. A conflict that needs no decision is the proof.
///
/// | file | does |
/// |---|---|
/// | trail | Bounds, and why each rose |
/// | encoding | A shop as variables and constraints |
/// | network | Propagates `arcs`, `clause_store`, `sums` and `edge_finder` |
/// | analysis | Turns a conflict into a clause |
/// | brancher | Picks the next decision |
/// | bound_probe | Raises the lower bound |
class ClauseSearch {
 public:
  ClauseSearch(const Shop& shop, const Ticks& ticks, Context& context);

  /// What it takes before it has learned anything.
  static double bytesFor(const Shop& shop) { return 500 * Encoding::sizeOf(shop); }

  /// Goes on until the context says stop, or nothing is left.
  void run();
  /// The same, but only among plans that cost at most this many ticks. True if it found one, or raised the
  /// bound past them.
  bool probe(int target);
  /// False once nothing is left, or the clauses have outgrown the memory limit.
  bool canGoOn() const { return !exhausted_ && !outgrown_; }

  double leastOpenBound() const;

  /// Hears each learned clause, so that a test can check it.
  std::function<void(const std::vector<Literal>&)> onLearn;

 private:
  bool restart();
  bool learn();
  void backtrack(int level);

  const Shop& shop_;
  const Ticks& ticks_;
  Context& context_;
  Network network_;
  Encoding encoding_;
  Analysis analysis_;
  Brancher brancher_;
  double guideObjective_ = kInfinity;
  bool exhausted_ = false;
  bool outgrown_ = false;
  std::int64_t conflicts_ = 0;
  std::int64_t restarts_ = 0;
  std::int64_t nextRestart_ = 0;
  double clauseLimit_ = 2000;
};

}  // namespace schedlab::shop::clauses
