#pragma once

#include "models/batch_tardiness/instance.hpp"

namespace schedlab::batch_tardiness {

/// A lower bound that needs no table, for instances of any size.
double levelBound(const Instance& instance, Context& context);

}  // namespace schedlab::batch_tardiness
