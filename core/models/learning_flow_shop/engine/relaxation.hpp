#pragma once

#include <vector>

#include "models/learning_flow_shop/engine/lag_table.hpp"
#include "models/learning_flow_shop/engine/rivals.hpp"

namespace schedlab::learning_flow_shop {

/// The cost of the best sequence, in the grid's units.
inline double upperIn(const Grid& grid, const Context& context) {
  return context.bestObjective() / grid.costUnit();
}

/// A state at which paths start, with the length that they have there. In a paired row, it can name their
/// first cell.
struct Seed {
  int row = 0;
  const Cell* cell = nullptr;
  int lag = 0;
  float length = 0;
};

/// Shortest paths through a network in which each use of a job pays back its price (after Tanaka,
/// Fujikuma and Araki, 2009). A sequence uses each job once, so it costs the length of its path plus
/// all the prices. Lengths and prices are in the grid's units.
class Relaxation {
 public:
  /// Only a `traceable` one can follow its own paths, which takes three times the memory once rows are
  /// paired.
  explicit Relaxation(const Network& network, bool traceable = false)
      : network_(network),
        toEnd_(network.entryCount()),
        rivals_(network, traceable),
        followers_(2 * network.grid().jobCount() + 2) {}

  const Network& network() const { return network_; }
  const std::vector<double>& prices() const { return prices_; }

  /// Finds the shortest path to the end from every state up to this level. False if the context stopped it.
  bool solve(const std::vector<double>& prices, Context& context,
             int topLevel = std::numeric_limits<int>::max());

  /// What the last `solve` took.
  Work work() const { return work_; }

  /// The cost of the cheapest path with all the prices added, as the table has it.
  double value() const;

  /// A job's price, as far as a sequence is sure to be paid it: one without size may stay off the path.
  double credit(int job) const {
    return network_.grid().size(job) > 0 ? prices_[job] : std::min(prices_[job], 0.0);
  }

  /// The length of one arc.
  double lengthOf(const Row& row, const Cell& cell, int lag) const { return arcsOf(row, cell).costAt(lag); }

  /// The length of the shortest path that starts with this arc.
  [[gnu::always_inline]] double lengthVia(const Row& row, const Cell& cell, int lag) const {
    if (!cell.lags.contains(lag)) return kInfinity;
    if (network_.isPaired(row)) return toEnd_[cell.offset + lag];
    const Arcs arcs = arcsOf(row, cell);
    const Row& next = network_.rows()[cell.next];
    const int lagAfter = arcs.move.lagAfter(lag);
    return next.lags.contains(lagAfter) ? toEnd_[next.offset + lagAfter] + arcs.costAt(lag) : kInfinity;
  }

  /// The same after a job that ran at the flat stage, for a traceable relaxation.
  double lengthAfter(int lastJob, const Row& row, const Cell& cell, int lag) const {
    return network_.isPaired(row) ? rivals_.at(toEnd_, cell, lag).without(lastJob)
                                  : lengthVia(row, cell, lag);
  }

  /// The most that single precision can add to the length of a sequence that costs up to `cost`.
  double margin(double cost) const;

  /// The arcs on the paths whose value is at most `limit`. Incomplete if the context has stopped.
  Network within(double limit, Context& context) const;
  /// The same for the paths from these seeds, by their length alone.
  Network within(double limit, const std::vector<Seed>& seeds, Context& context) const;

 private:
  /// The cost of a cell's arcs, less the price.
  struct Arcs {
    const Move& move;
    double fixedCost;

    float costAt(int lag) const { return static_cast<float>(fixedCost + move.weight * move.lagAfter(lag)); }
    float slope() const { return static_cast<float>(move.weight); }
    /// The lags at which machine 2 waits, which all lead to one state, and the others.
    Span idle(Span lags) const { return {lags.from, std::min(lags.to, move.busyFrom())}; }
    Span busy(Span lags) const { return {std::max(lags.from, move.busyFrom()), lags.to}; }
  };

  /// A cell that can come after another at these of that one's lags.
  struct Follower {
    const Cell* cell = nullptr;
    Span run;
  };

  class Sweep;

  Arcs arcsOf(const Row& row, const Cell& cell) const {
    const Grid& grid = network_.grid();
    return {grid.move(row.stage, cell.job),
            grid.fixedCost(row.stage, cell.job, row.level) - prices_[cell.job]};
  }
  double totalCredit() const;
  Work solvePlain(const Row& row);
  Work solvePaired(const Row& row);
  Work joinIdle(const Cell& cell, Span idle, const Arcs& arcs, const Row& next);
  Work joinBusy(const Cell& cell, Span busy, const Arcs& arcs, const Row& next);

  const Network& network_;
  std::vector<double> prices_;
  LagTable toEnd_;
  RivalStore rivals_;
  /// Room for two lists, which are filled without branches.
  std::vector<Follower> followers_;
  Work work_ = 0;
};

}  // namespace schedlab::learning_flow_shop
