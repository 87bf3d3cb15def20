#pragma once

#include <string>

#include "common/order.hpp"
#include "shop/plan.hpp"
#include "shop/shop.hpp"

/// Between the sequences and plans that callers write, and those of the solvers.
namespace schedlab::shop {

/// Throws, naming the entry and its operation, unless the order can be run. A sequence is a permutation
/// already.
Plan planOf(const Shop& shop, const Order& order, const std::string& path);

Order orderOf(const Shop& shop, const Plan& plan);

}  // namespace schedlab::shop
