#pragma once

#include <string>
#include <vector>

#include "shop/classic/method.hpp"

/// The textbook methods. Each has a file of its name in `classic/`, and a row in `textbook.cpp`.
namespace schedlab::parallel_machines {

using shop::Shop;

std::vector<Solver<Shop>> textbookSolvers();

/// The id of the method above whose theorem covers the shop, or nothing.
std::string specialCase(const Shop& shop);

Solution multifit(const Shop& shop, Context& context);
Solution mcNaughton(const Shop& shop, Context& context);
Solution hu(const Shop& shop, Context& context);
Solution assignment(const Shop& shop, Context& context);

/// P | p = 1, intree | Cmax, in any unit of time.
bool suitsHu(const Shop& shop);

}  // namespace schedlab::parallel_machines
