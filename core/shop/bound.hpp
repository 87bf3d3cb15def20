#pragma once

#include "common/context.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// Gives the context a lower bound that holds for every objective and feature, in O(n log n) for n choices
/// of a task and a machine. Out of time, it gives the bound of each job alone.
void raiseGeneralBound(const Shop& shop, Context& context);

}  // namespace schedlab::shop
