#pragma once

#include <vector>

#include "common/context.hpp"
#include "shop/plan.hpp"
#include "shop/shop.hpp"

namespace schedlab::parallel_machines {

/// The cheapest assignment of the jobs so far to positions, where the k-th from a machine's end costs k · p.
///
/// Each job enters by a shortest augmenting path (Tomizawa, 1971). A machine's free positions only get
/// dearer, so just the first of them is looked at: that leaves n + m positions of the n · m.
class PositionMatching {
 public:
  struct Position {
    int machine = 0;
    int fromEnd = 1;
    int holder = shop::kNone;
    /// Each holder has a position where its cost less the price is least. A free one's price is 0.
    double price = 0;
  };

  explicit PositionMatching(const shop::Shop& shop);

  /// Returns the job and each one that had to give way, in that order, or nothing if it was stopped.
  Sequence add(int job, Context& context);

  const std::vector<Position>& positions() const { return positions_; }

  /// Infinite on a machine that cannot run the job.
  double timeOn(int job, int machine) const;
  double cost(int job, const Position& position) const {
    return position.fromEnd * timeOn(job, position.machine);
  }

  /// The jobs so far, those furthest from their machine's end first.
  shop::Plan plan() const;

 private:
  int settleNext(int job, int source, double offset, int open);

  const shop::Shop& shop_;
  std::vector<Position> positions_;
  std::vector<double> times_;
  std::vector<double> distances_;
  /// The position whose holder moves here on the shortest path, or `kNone` for the new job.
  std::vector<int> sources_;
  std::vector<int> unsettled_;
};

}  // namespace schedlab::parallel_machines
