#pragma once

#include <vector>

#include "shop/search/tabu/trials.hpp"
#include "shop/search/tabu/walk.hpp"

namespace schedlab::shop::tabu {

/// For sums of tardiness or completions, on the critical path of one costly job at a time. An estimate from
/// that path would miss what a move does to the other jobs, so every move is timed to the end.
class SumWalk final : public Walk {
 public:
  SumWalk(const Shop& shop, const Scale& scale, Context& context);

  double workPerMove() const override { return 600 + 12.0 * shop_.taskCount(); }

 private:
  struct Candidate {
    Move move;
    bool isTabu;
  };

  double cost() const override;
  void scan() override;
  Chain causeOf(int task) const;
  void scanBlock(Chain chain, int task, bool leftHere);
  void tryMachines(int task);
  void tryMove(const Move& move);
  void weighAll();

  Trials trials_;
  std::vector<Candidate> candidates_;
  double cost_ = 0;
};

}  // namespace schedlab::shop::tabu
