#pragma once

#include <array>
#include <vector>

#include "models/common_due_date/engine/boxes.hpp"

namespace schedlab::common_due_date {

/// Drops "each job exactly once", at a price for each job.
///
/// The cost of any one way to go on from a state is concave in the clock and the work, once each convex kink
/// at the due date has given way to a tangent. So is the least of them, and inside a box it is no less than
/// the blend of its values at the corners. A backward programme over the corners is thus a lower bound.
class CornerRelaxation : public Steps {
 public:
  static double bytesFor(int jobCount, int totalSize);

  /// Once the context has stopped, here or later, the relaxation means nothing.
  CornerRelaxation(const Instance& shop, Steps steps, Boxes& boxes, Context& context);

  /// Works out the corners of every state, and returns the bound that follows.
  double solve(const std::vector<double>& prices);

  /// How often each job is taken on average, if each step lands on a corner with the weight of that corner
  /// in the blend, and goes on in the cheapest way from there.
  std::vector<double> uses() const;

  /// Drops steps that no sequence better than the context's can take, going by the last `solve`.
  void narrow();

  /// The least net cost of what follows a prefix of `position` jobs that took allowed steps.
  double restAfter(const Prefix& prefix, int position, int load) const;

  /// What a step adds to that at least: the least, over the corners, by which it misses the cheapest.
  double netCost(int position, int job, int load) const;
  /// In those terms, the way to the end is free if there is one.
  double toEnd(int position, int load) const {
    return values_[position][0][load] < kInfinity ? 0 : kInfinity;
  }

  double price(int job) const { return prices_[job]; }
  /// What rounding may have added to a bound.
  double margin() const { return margin_; }
  /// The work of the last `solve`.
  Work work() const { return work_; }
  double bytes() const { return bytesFor(itemCount(), loadCount() - 1); }

 private:
  /// A box is cut in two at a knee in its clock. Its corners go by clock: three with the least work, then
  /// three with the most.
  static constexpr int kCorners = 6;
  template <class Number>
  using Corners = std::array<Number, kCorners>;

  /// The blend over each box, by load. Along the least work it has a base, a rate in the clock, and a change
  /// in that rate at the knee. Then come the changes in those three for each unit of work.
  using Values = Corners<std::vector<double>>;

  auto stepsOf(int position, int job) const;
  void clearValues();
  template <class At>
  auto valuesAt(int position, At at) const;
  Work solvePosition(int position);
  void spread(int position, int load, const Corners<double>& shares, std::vector<double>& uses,
              std::vector<Corners<double>>& next) const;
  std::vector<double> narrowPosition(int position, const std::vector<double>& fromStart, double limit);

  const Instance& shop_;
  Boxes& boxes_;
  Context& context_;
  double magnitude_;
  std::vector<Values> values_;
  std::vector<double> prices_;
  double bound_ = 0;
  double margin_ = 0;
  Work work_ = 0;
};

}  // namespace schedlab::common_due_date
