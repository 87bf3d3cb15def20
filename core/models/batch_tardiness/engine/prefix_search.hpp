#pragma once

#include "models/batch_tardiness/engine/grid.hpp"
#include "search/pricing.hpp"

namespace schedlab::batch_tardiness {

/// The general exact method: a dynamic programme over the sets of batches that can come first. It needs
/// no table over the units, and takes its bound from a grid of any slot size, last pruned at these prices.
void searchPrefixes(const Instance& instance, const Dominance& dominance, const Grid& grid,
                    const Prices& prices, Context& context);

}  // namespace schedlab::batch_tardiness
