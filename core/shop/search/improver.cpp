#include "shop/search/improver.hpp"

#include "shop/graph_solvers.hpp"

namespace schedlab::shop {

Improver::Improver(const Shop& shop, Context& context) : context_(context) {
  if (const auto scale = suitsTabuSearch(shop) ? Scale::of(shop) : std::nullopt) {
    population_.emplace(shop, *scale, context);
  } else {
    general_.emplace(shop, context);
  }
}

void Improver::takeTurn(Work turn) {
  context_.heuristic(turn, [&] {
    if (population_) population_->run();
    if (general_) general_->takeTurn(turn);
  });
}

}  // namespace schedlab::shop
