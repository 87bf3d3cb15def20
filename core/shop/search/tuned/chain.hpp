#pragma once

#include <array>
#include <span>
#include <utility>

#include "shop/goal.hpp"
#include "shop/search/tuned/gaps.hpp"

namespace schedlab::shop {

/// A sequence with gaps, under weighted completion or tardiness. A move cuts it and joins the pieces in
/// another order, which shifts each piece as a whole. A piece's cost is convex in its shift, so the tangent
/// refuses most moves in constant time. Positions count from 1: the depot stands before and behind.
class Chain {
 public:
  /// The positions from `first` up to `end`.
  struct Piece {
    int first;
    int end;
  };

  static bool suits(Goal goal) { return !takesMaximum(goal) && !countsLateJobs(goal); }
  Chain(const Shop& shop, const Gaps& gaps);

  void load(const Sequence& sequence);
  Sequence sequence() const { return {jobs_.begin() + 1, jobs_.end() - 1}; }
  double cost() const { return places_.back().costBefore; }
  int jobAt(int position) const { return jobs_[position]; }
  /// The depot's is the one behind.
  int positionOf(int job) const { return positions_[job]; }
  /// The jobs that it has timed since it was last asked.
  int takeEffort() { return std::exchange(effort_, 0); }

  /// What it adds to the cost if all from `start` on is replaced by these pieces, of which the last runs to
  /// the depot. Above `limit`, the answer is only some value above it.
  template <std::size_t Count>
  double change(int start, const std::array<Piece, Count>& pieces, double limit) {
    std::array<double, Count> shifts;
    std::array<double, Count> floors;
    double total = 0;
    double shift = 0;
    int last = start - 1;
    for (std::size_t at = 0; at < Count; ++at) {
      const Place& first = places_[pieces[at].first];
      const Place& end = places_[pieces[at].end];
      shifts[at] = shift += places_[last].end + gaps_(jobs_[last], jobs_[pieces[at].first]) - first.end;
      total += floors[at] =
          std::max(shift * (end.lateBefore - first.lateBefore), first.costBefore - end.costBefore);
      last = pieces[at].end - 1;
    }
    // What moves back comes last but one, and is where the tangent errs most.
    for (std::size_t turn = 0; turn < Count && total <= limit; ++turn) {
      const std::size_t at = (2 * Count - 2 - turn) % Count;
      total += shiftCost(pieces[at], shifts[at]) - floors[at];
    }
    return total;
  }

  void rejoin(int start, std::span<const Piece> pieces);

 private:
  struct Place {
    double end = 0;
    double lateness = 0;
    double weight = 0;
    /// Of the positions before it: their cost, and the weight of those that are late.
    double costBefore = 0;
    double lateBefore = 0;
  };

  double shiftCost(Piece piece, double shift);
  void retime(int start);

  const Gaps& gaps_;
  std::vector<double> dues_;
  std::vector<double> weights_;
  Sequence jobs_;
  Sequence positions_;
  Sequence spare_;
  std::vector<Place> places_;
  int effort_ = 0;
};

}  // namespace schedlab::shop
