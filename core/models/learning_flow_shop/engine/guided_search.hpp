#pragma once

#include "models/learning_flow_shop/engine/pricing.hpp"

namespace schedlab::learning_flow_shop {

/// The label DP, with bounds from a solved relaxation whose network holds every optimal sequence.
/// Each layer extends at most `width` labels.
///
/// Prices that are best for the whole problem are poor for the prefixes that survive them. So whenever the
/// search has done `patience` times the work of a table, it tunes fresh prices on a sample of its
/// labels, and consults that table too.
Solution guidedSearch(const Instance& shop, const Relaxation& relaxation, const Pricing& pricing,
                      Context& context, int width, double patience = 3);

}  // namespace schedlab::learning_flow_shop
