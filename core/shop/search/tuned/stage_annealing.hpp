#pragma once

#include "shop/search/tuned/cooling.hpp"
#include "shop/search/tuned/searcher.hpp"
#include "shop/search/tuned/stage_decoder.hpp"

namespace schedlab::shop {

/// Anneals the order of a `StageDecoder`. Each step times eight neighbours, and may take the best.
class StageAnnealing : public Searcher {
 public:
  StageAnnealing(const Shop& shop, Context& context, bool backwards);
  Work step() override;
  void report() override;

 private:
  void shake(Sequence& order);

  const Shop& shop_;
  Context& context_;
  StageDecoder decoder_;
  Cooling cooling_;
  Sequence order_;
  double guide_ = kInfinity;
  std::array<Sequence, StageDecoder::kOrders> neighbours_;
  double bestCost_ = kInfinity;
  Sequence best_;
};

}  // namespace schedlab::shop
