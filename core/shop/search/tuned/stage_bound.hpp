#pragma once

#include "shop/shop.hpp"

namespace schedlab::shop {

/// A bound on the makespan of a flexible flow shop in which every job visits every stage and nobody learns
/// (Santos, Hunsucker and Deal, 1995). If a stage uses k machines, each waits for a different job to arrive,
/// works, and has a different job leave. So k makespans hold its work, its k least heads and its k least
/// tails.
double stageBound(const Shop& shop);

}  // namespace schedlab::shop
