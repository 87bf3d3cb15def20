#pragma once

#include <vector>

#include "shop/exact/clause_learning/network.hpp"

namespace schedlab::shop::clauses {

/// What a conflict teaches.
struct Lesson {
  /// Its first literal is the one that becomes true at `level`. Empty if there is no solution.
  std::vector<Literal> clause;
  int level = 0;
  /// How many decision levels it spans.
  int glue = 0;
  /// The sides of all the literals that the conflict was traced through.
  std::vector<Side> involved;
};

/// Traces a conflict back to its first unique implication point (Marques-Silva and Sakallah, 1999). Each
/// reason asks for the weakest bounds that suffice (Feydy and Stuckey, 2009), so the clause says more.
class Analysis {
 public:
  explicit Analysis(Network& network);

  const Lesson& analyse();

 private:
  enum class Verdict : char { Unknown, Implied, Needed };

  void explain(const Event& event, int value, int index);
  void explainConflict();
  void need(Literal literal);
  bool isImplied(int index, int value, int depth);
  void finishClause(Literal asserted);

  Network& network_;
  const Trail& trail_;
  Lesson lesson_;
  /// A stack of the literals that reasons give.
  std::vector<Literal> reasons_;
  int level_ = 0;
  int pending_ = 0;
  /// By event of the conflict's level, the value that is needed of it.
  std::vector<int> pendingValue_;
  /// By side, the strongest literal needed from an earlier level, and its event.
  std::vector<int> keptValue_;
  std::vector<int> keptEvent_;
  std::vector<Side> kept_;
  std::vector<Verdict> verdicts_;
  std::vector<int> impliedValue_;
  std::vector<int> judged_;
  /// The event of the kept literal that is being judged.
  int root_ = 0;
  std::vector<char> hasLevel_;
};

}  // namespace schedlab::shop::clauses
