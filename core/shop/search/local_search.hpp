#pragma once

#include <vector>

#include "shop/dispatcher.hpp"
#include "shop/search/annealing.hpp"

/// The heuristic engine of the general shop: the dispatching rules for a start, and then annealing.
///
/// | file | does |
/// |---|---|
/// | annealing | Accepts or refuses moves |
/// | sequence_moves, plan_moves, priority_moves, booking_moves | The neighbourhoods |
/// | gap_filler | Turns an order of jobs into a plan |
/// | shifter | Moves one entry and keeps the plan valid |
namespace schedlab::shop {

/// The dispatching rules that make sense for the objective, the likeliest first.
std::vector<Rule> startingRules(const Shop& shop);

class LocalSearch {
 public:
  LocalSearch(const Shop& shop, Context& context);

  /// Spends about this much work, most of it on the moves that have lately gained most. The context must
  /// hold a plan.
  void takeTurn(Work turn);

 private:
  struct Member {
    Annealing annealing;
    /// The objective gained for each unit of work, fading.
    double yield = 0;
  };

  Context& context_;
  std::vector<Member> members_;
};

}  // namespace schedlab::shop
