#pragma once

#include <vector>

#include "common/context.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// On one machine, and in a no-wait line, the time from one job's end to the next one's depends on those
/// two alone. The empty shop counts as one more job, the depot, which ends at 0 and takes no time to reach.
class Gaps {
 public:
  static constexpr int kNearCount = 12;

  static bool fit(const Shop& shop, double bytes);
  /// The table is left unfinished if the context stops.
  Gaps(const Shop& shop, Context& context);

  int depot() const { return size_ - 1; }
  int size() const { return size_; }
  double operator()(int from, int to) const { return table_[from * size_ + to]; }

  /// The cheapest way to give each its own successor, loops allowed. Empty if the context stopped.
  const Sequence& assignment() const { return assignment_; }
  /// The sum of the gaps from each to its successor.
  double length(const Sequence& successors) const;

  /// The likeliest successors, by what they would add to the assignment.
  int nearCount() const { return std::min(kNearCount, size_ - 1); }
  int near(int from, int rank) const { return near_[from * kNearCount + rank]; }
  double reduced(int from, int to) const { return (*this)(from, to) - prices_[to]; }

 private:
  void assignSuccessors(Context& context);
  void findNear(Context& context);

  int size_;
  std::vector<double> table_;
  std::vector<double> prices_;
  Sequence assignment_;
  std::vector<int> near_;
};

}  // namespace schedlab::shop
