#pragma once

#include "shop/search/tuned/cooling.hpp"
#include "shop/search/tuned/line_table.hpp"
#include "shop/search/tuned/searcher.hpp"

namespace schedlab::shop {

/// Anneals a `LineTable`: a move takes a short block to the best of its other places.
class LineAnnealing : public Searcher {
 public:
  LineAnnealing(const Shop& shop, Context& context);
  Work step() override;
  void report() override;

 private:
  Context& context_;
  int jobCount_;
  LineTable table_;
  Cooling cooling_;
  int bestMakespan_ = INT16_MAX;
  Sequence best_;
};

}  // namespace schedlab::shop
