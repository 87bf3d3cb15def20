#pragma once

#include <array>

#include "shop/search/tuned/cooling.hpp"
#include "shop/search/tuned/searcher.hpp"
#include "shop/search/tuned/stage_decoder.hpp"

namespace schedlab::shop {

/// Anneals the order of a `StageDecoder`. Each step times eight neighbours, and may take the best.
///
/// A makespan is won while the shop fills and while it empties, and decoding forwards lets any early change
/// upset the end. So the second half of the jobs is decoded backwards where the shop allows it. No path
/// returns from that half to the first, so the makespan is the greatest sum of a machine's two free times.
class StageAnnealing : public Searcher {
 public:
  StageAnnealing(const Shop& shop, Context& context);
  Work step() override;
  void report() override;

 private:
  static constexpr int kOrders = StageDecoder::kOrders;
  using Values = std::array<float, kOrders>;

  /// The positions from `first` up to `end` of the order, from the outer end of the plan inwards.
  struct Half {
    StageDecoder decoder;
    int first;
    int end;
    /// For each machine: when it is free, and when it would be in each neighbour.
    std::vector<float> free{};
    std::vector<Values> tried{};
  };

  int placeIn(const Half& half);
  void shake(Sequence& order, const Half& half);
  void trade(Sequence& order);
  Work time(Half& half, bool changed);
  void rate();

  const Shop& shop_;
  Context& context_;
  std::array<Half, 2> halves_;
  Cooling cooling_;
  double softness_ = 0;
  int stepsToReview_ = 0;
  Sequence order_;
  double guide_ = kInfinity;
  std::array<Sequence, kOrders> neighbours_;
  std::array<double, kOrders> costs_{};
  std::array<double, kOrders> guides_{};
  double bestCost_ = kInfinity;
  Sequence best_;
};

}  // namespace schedlab::shop
