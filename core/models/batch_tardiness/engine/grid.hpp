#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "models/batch_tardiness/engine/dominance.hpp"

namespace schedlab::batch_tardiness {

/// The first relaxation: fill the units with batches, any number of times each but never the same one
/// twice in a row.
///
/// Units are counted in slots. Sizes are rounded down to whole slots, which makes no batch end later, so
/// the bound holds for any slot size. A batch of less than a slot is left out.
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

  int lastSlot() const { return countOf(heads_) - 1; }
  int slotSize() const { return slotSize_; }
  const std::vector<int>& lengths() const { return lengths_; }
  double bytes() const { return bytes_; }

  /// The batches that may end at the slot.
  std::span<const std::uint16_t> endingAt(int slot) const {
    return {places_.data() + firstPlace_[slot], places_.data() + firstPlace_[slot + 1]};
  }

  /// The shortest way from the slot to the end, as of the last `prune`.
  double restFrom(int slot) const { return tails_[slot].best; }
  /// The same, if the batch has just ended there.
  double restAfter(int batch, int slot) const { return tails_[slot].without(batch); }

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
  Context& context_;
  int slotSize_;
  double bytes_;
  std::vector<int> lengths_;
  std::vector<std::uint16_t> places_;
  std::vector<int> firstPlace_;
  std::vector<Labels> heads_;
  std::vector<Labels> tails_;
};

}  // namespace schedlab::batch_tardiness
