#pragma once

#include <vector>

#include "common/typed_model.hpp"
#include "shop/shop.hpp"

/// The tuned engines for job shops, flexible shops and open shops.
namespace schedlab::shop {

/// Whether the models of this layout list them.
constexpr bool hasGraphSolvers(Layout layout) {
  return layout == Layout::JobShop || layout == Layout::FlexibleFlowShop || layout == Layout::OpenShop;
}

bool suitsTabuSearch(const Shop& shop);
bool suitsClauseLearning(const Shop& shop);

Solution tabuSearch(const Shop& shop, Context& context);
/// A search, the proof and a probe of the lower bound take turns.
Solution clauseLearning(const Shop& shop, Context& context);

std::vector<Solver<Shop>> graphSolvers();

}  // namespace schedlab::shop
