#pragma once

#include "shop/search/tuned/cooling.hpp"
#include "shop/search/tuned/line_table.hpp"
#include "shop/search/tuned/searcher.hpp"

namespace schedlab::shop {

/// Anneals a `LineTable`: a move takes a short block to the best of its other places.
class LineAnnealing : public Searcher {
 public:
  /// If it `polishes`, it stays cold, and turns at once to any better sequence that is found elsewhere.
  LineAnnealing(const Shop& shop, Context& context, bool polishes);
  Work step() override;
  void report() override;

 private:
  Context& context_;
  int jobCount_;
  bool polishes_;
  double known_ = kInfinity;
  LineTable table_;
  Cooling cooling_;
  int bestMakespan_ = INT16_MAX;
  Sequence best_;
};

}  // namespace schedlab::shop
