#pragma once

#include <string>
#include <vector>

#include "shop/classic/method.hpp"

/// The textbook methods. Each has a file of its name in `classic/`, and a row in `textbook.cpp`.
namespace schedlab::single_machine {

using shop::Shop;

std::vector<Solver<Shop>> textbookSolvers();

/// The id of the method above whose theorem covers the shop, or nothing.
std::string specialCase(const Shop& shop);

Solution mooreHodgson(const Shop& shop, Context& context);
Solution lawler(const Shop& shop, Context& context);
Solution chains(const Shop& shop, Context& context);
Solution srpt(const Shop& shop, Context& context);
Solution preemptiveEdd(const Shop& shop, Context& context);
Solution latenessBranchAndBound(const Shop& shop, Context& context);

/// Each job's predecessor in its chain, or `kNone`. Empty unless the precedences form chains.
std::vector<int> chainLinks(const Shop& shop);

}  // namespace schedlab::single_machine
