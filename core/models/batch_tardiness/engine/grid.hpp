#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "models/batch_tardiness/engine/dominance.hpp"
#include "search/network.hpp"

namespace schedlab::batch_tardiness {

/// The first relaxation: fill the units with batches, any number of times each but never the same one
/// twice in a row.
///
/// Units are counted in slots, back from the end. Sizes are rounded up to whole slots, which makes no batch
/// end later, so the bound holds for any slot size, and is closest at the end, where the late batches are.
class Grid {
 public:
  /// A place is a batch with a slot at which it may end.
  static double placesFor(const Instance& instance, const Dominance& dominance, int slotSize);
  static double bytesFor(const Instance& instance, const Dominance& dominance, int slotSize);

  Grid(const Instance& instance, const Dominance& dominance, int slotSize, Context& context);

  /// The least cost less prices, with its batches in `path`. It means nothing if the context stops.
  double shortestPath(const std::vector<double>& prices, Sequence& path);

  /// Drops each place of a batch that lies on no path shorter than `limit`. Follows `shortestPath`
  /// with the same prices.
  void prune(const std::vector<double>& prices, double limit);

  /// The second relaxation: the paths that are left, and on which neighbours obey the rules. Follows `prune`
  /// with the same prices, on a grid whose slots divide all sizes.
  Network network(const std::vector<double>& prices, double limit) const;

  int lastSlot() const { return countOf(heads_) - 1; }
  const std::vector<int>& lengths() const { return lengths_; }
  double bytes() const { return bytes_; }

  /// The batches that may end at the slot.
  std::span<const std::uint16_t> endingAt(int slot) const {
    return {places_.data() + firstPlace_[slot], places_.data() + firstPlace_[slot + 1]};
  }

  /// The shortest way from the slot to the end, as of the last `prune`.
  double restFrom(int slot) const { return tails_[slot].best; }

 private:
  /// The two shortest paths to or from a slot that differ in the batch next to it.
  struct Labels {
    double best = kInfinity;
    double second = kInfinity;
    int bestBatch = -1;
    int secondBatch = -1;

    double without(int batch) const { return batch == bestBatch ? second : best; }
    void take(double length, int batch);
  };

  void reach(int slot, const std::vector<double>& prices);
  void leave(int slot, const std::vector<double>& prices, double limit, int& kept);

  const Instance& instance_;
  const Dominance& dominance_;
  Context& context_;
  int slotSize_;
  double bytes_;
  std::vector<int> lengths_;
  std::vector<std::uint16_t> places_;
  std::vector<int> firstPlace_;
  /// By slot: the clock.
  std::vector<double> times_;
  /// By batch: the last slot at which it may end, and the fewest units that must then be done at its end.
  std::vector<int> lastSlots_;
  std::vector<int> earliestEnds_;
  std::vector<Labels> heads_;
  std::vector<Labels> tails_;
};

}  // namespace schedlab::batch_tardiness
