#pragma once

#include <optional>

#include "shop/search/local_search.hpp"
#include "shop/search/tabu/population.hpp"
#include "shop/search/tuned/tuned_search.hpp"

namespace schedlab::shop {

/// The search that takes turns with a proof: tabu search where it applies, and the general one elsewhere.
/// That has the first moments, which settle a small shop. Then the tuned searchers, if any, take most of a
/// turn.
class Improver {
 public:
  enum class Tabu { WhereItApplies, Never };

  Improver(const Shop& shop, Context& context, Tabu use = Tabu::WhereItApplies);

  /// Spends about this much work. The context must hold a plan. Not for use within a phase, whose end could
  /// cut the making of a searcher short.
  void takeTurn(Work turn);
  /// Whether more of it is unlikely to find anything.
  bool hasSettled() const { return population_ && population_->hasSettled(); }

 private:
  const Shop& shop_;
  Context& context_;
  std::optional<tabu::Population> population_;
  std::optional<LocalSearch> general_;
  Work headStart_ = kMillisecond;
  std::vector<SearcherShare> tuned_;
};

}  // namespace schedlab::shop
