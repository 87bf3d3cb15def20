#pragma once

#include <optional>

#include "shop/search/local_search.hpp"
#include "shop/search/tabu/population.hpp"

namespace schedlab::shop {

/// The search that takes turns with a proof: tabu search where it applies, and the general one elsewhere.
class Improver {
 public:
  Improver(const Shop& shop, Context& context);

  /// Spends about this much work. The context must hold a plan.
  void takeTurn(Work turn);
  /// Whether more of it is unlikely to find anything.
  bool hasSettled() const { return population_ && population_->hasSettled(); }

 private:
  Context& context_;
  std::optional<tabu::Population> population_;
  std::optional<LocalSearch> general_;
};

}  // namespace schedlab::shop
