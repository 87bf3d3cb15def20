#pragma once

#include <vector>

#include "models/learning_flow_shop/engine/network.hpp"

/// Where the tuning of prices starts, going by a good sequence. Neither guess affects a bound's validity.
namespace schedlab::learning_flow_shop {

/// What each job adds to the sequence's cost: its own, and the delay that it gives the later jobs.
std::vector<double> marginalCosts(const Grid& grid, const Sequence& sequence);

/// The arcs near the sequence's path.
Network corridor(const Network& network, const Sequence& sequence, Context& context);

}  // namespace schedlab::learning_flow_shop
