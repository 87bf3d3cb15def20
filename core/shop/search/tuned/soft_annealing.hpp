#pragma once

#include "shop/search/tuned/rounds.hpp"
#include "shop/search/tuned/searcher.hpp"
#include "shop/search/tuned/soft_stages.hpp"

namespace schedlab::shop {

/// Anneals `SoftStages`. Each round starts from the best plan, and ends cold and close to the true makespan.
class SoftAnnealing : public Searcher {
 public:
  SoftAnnealing(const Shop& shop, Context& context);
  Work step() override;
  void report() override;

 private:
  const Shop& shop_;
  Context& context_;
  SoftStages stages_;
  Rounds rounds_;
  double meanTime_ = 0;
  double length_ = 0;
  double heat_ = 0;
  int sweepsLeft_ = 0;
  double bestMakespan_ = kInfinity;
  Plan best_;
};

}  // namespace schedlab::shop
