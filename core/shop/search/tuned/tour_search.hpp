#pragma once

#include "shop/search/tuned/gaps.hpp"
#include "shop/search/tuned/searcher.hpp"

namespace schedlab::shop {

/// Where there are gaps, the makespan is the length of a tour. This breeds tours by edge assembly (Nagata and
/// Soler, 2012): a child is one parent with a cycle of the other's edges, and its loops joined up again.
/// The assignment is a lower bound.
class TourSearch : public Searcher {
 public:
  TourSearch(const Shop& shop, Context& context);
  Work step() override;

 private:
  /// Each job's successor.
  using Tour = Sequence;

  Tour randomTour();
  void breed(Tour& mother, const Tour& father);
  /// Makes one tour of `child_`, and returns what that adds to its length.
  double joinLoops();
  void offer(const Tour& tour);

  const Shop& shop_;
  Context& context_;
  Gaps gaps_;
  std::vector<Tour> population_;
  int populationSize_ = 16;
  int turn_ = 0;
  int barrenTurns_ = 0;
  Tour child_;
  Sequence predecessors_;
  Sequence loopOf_;
  Work work_ = 0;
};

}  // namespace schedlab::shop
