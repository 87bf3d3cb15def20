#pragma once

#include "learning_flow_shop/relaxation.hpp"

namespace schedlab::learning_flow_shop {

/// A value from a solved relaxation as a bound on the objective, less the margin for rounding.
double boundFrom(const Grid& grid, double value, double margin);

/// The label DP, with bounds from a solved relaxation that holds every optimal sequence below the
/// context's best. Each layer keeps at most `width` labels.
Solution guidedSearch(const Instance& shop, const Relaxation& relaxation, Context& context, int width);

}  // namespace schedlab::learning_flow_shop
