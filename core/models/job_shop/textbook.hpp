#pragma once

#include <string>
#include <vector>

#include "shop/classic/method.hpp"

/// The textbook methods. Each has a file of its name in `classic/`, and a row in `textbook.cpp`.
namespace schedlab::job_shop {

using shop::Shop;

std::vector<Solver<Shop>> textbookSolvers();

/// The id of the polynomial method whose theorem covers the shop, or nothing.
std::string specialCase(const Shop& shop);

Solution jackson(const Shop& shop, Context& context);
Solution gifflerThompson(const Shop& shop, Context& context);
Solution shiftingBottleneck(const Shop& shop, Context& context);

/// Whether there are at most two machines, and each job has at most two operations and no choice.
bool suitsJackson(const Shop& shop);

}  // namespace schedlab::job_shop
