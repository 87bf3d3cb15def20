#pragma once

#include <string>
#include <vector>

#include "common/typed_model.hpp"
#include "shop/shop.hpp"

/// The solvers that take every shop, whatever its objective and features.
namespace schedlab::shop {

/// Offers a plan at once, raises the general bound, and offers the dispatching rules' plans. Every engine
/// can start with it.
void startSolving(const Shop& shop, Context& context);

Solution localSearch(const Shop& shop, Context& context);
Solution branchAndBound(const Shop& shop, Context& context);
/// The two take turns, while a second tree raises the bound.
Solution portfolio(const Shop& shop, Context& context);
Solution enumeratePlans(const Shop& shop, Context& context);

/// Their rows for a model's table.
std::vector<Solver<Shop>> generalSolvers();

/// The id of the engine that an alias stands for, where no theorem settles the case.
std::string chooseSolver(const Shop& shop, Alias alias);

}  // namespace schedlab::shop
