#pragma once

#include <string>
#include <vector>

#include "shop/classic/method.hpp"

/// The textbook methods. Each has a file of its name in `classic/`, and a row in `textbook.cpp`.
namespace schedlab::open_shop {

using shop::Shop;

std::vector<Solver<Shop>> textbookSolvers();

/// The id of the polynomial method whose theorem covers the shop, or nothing.
std::string specialCase(const Shop& shop);

Solution lapt(const Shop& shop, Context& context);

}  // namespace schedlab::open_shop
