#include "shop/search/improver.hpp"

#include "shop/graph_solvers.hpp"

namespace schedlab::shop {

Improver::Improver(const Shop& shop, Context& context, Tabu use) : shop_(shop), context_(context) {
  if (const auto scale = use != Tabu::Never && suitsTabuSearch(shop) ? Scale::of(shop) : std::nullopt) {
    population_.emplace(shop, *scale, context);
  } else {
    general_.emplace(shop, context);
  }
}

void Improver::takeTurn(Work turn) {
  context_.heuristic(kEndlessWork, [&] {
    if (headStart_ >= 0 && !context_.mustStop()) {
      headStart_ -= turn;
      if (headStart_ < 0) tuned_ = tunedSearchers(shop_, context_);
    }
    Work rest = turn;
    for (const SearcherShare& each : tuned_) {
      const auto share = static_cast<Work>(each.share * static_cast<double>(turn));
      context_.phase(share, [&] { each.searcher->resume(context_); });
      rest -= share;
    }
    if (population_) context_.phase(rest, [&] { population_->run(); });
    if (general_) general_->takeTurn(rest);
  });
}

}  // namespace schedlab::shop
