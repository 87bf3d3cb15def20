#pragma once

#include <cstdint>
#include <vector>

#include "common/context.hpp"
#include "shop/exact/clause_learning/trail.hpp"

namespace schedlab::shop::clauses {

struct Term {
  /// Positive.
  int weight;
  Side side;
};

/// Constraints "the weighted sum of these sides is at most the limit", for objectives and machine loads.
class Sums {
 public:
  void add(std::vector<Term> terms, std::int64_t limit);
  void finish(const Trail& trail);

  /// False on a conflict.
  bool propagate(Trail& trail, Work& work);
  void rewind(int size) { next_ = std::min(next_, size); }

  /// Appends the weakest bounds that, before event `index`, made the sum imply the literal.
  void explain(const Trail& trail, int sum, Literal literal, int index, std::vector<Literal>& reasons) const;

 private:
  struct Sum {
    std::vector<Term> terms;
    std::int64_t limit;
    bool stale = true;
  };

  std::vector<Sum> sums_;
  std::vector<std::vector<int>> sumsWith_;
  int next_ = 0;
};

}  // namespace schedlab::shop::clauses
