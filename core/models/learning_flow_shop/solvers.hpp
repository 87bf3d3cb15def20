#pragma once

#include <functional>

#include "common/context.hpp"
#include "models/learning_flow_shop/instance.hpp"

/// The model's methods. Each has a file of its name, and a row in the table in `model.cpp`.
namespace schedlab::learning_flow_shop {

Solution wangHeuristic(const Instance& shop, Context& context);
Solution wangBranchAndBound(const Instance& shop, Context& context);
Solution localSearch(const Instance& shop, Context& context);
Solution labelSearch(const Instance& shop, Context& context);
Solution lagrangian(const Instance& shop, Context& context);

/// `labelSearch` under the share bound, for a shop that suits it.
Solution shareSearch(const Instance& shop, Context& context);

/// Gives an exact method a first bound, and a first sequence from this much local search.
void warmUp(const Instance& shop, Context& context, double work);

/// Runs ever wider beams, starting above `width`, until there is a proof or a limit is reached.
Solution widenUntilStopped(Context& context, int width, const std::function<Solution(int)>& beam);

/// A bound that is a sum of nonnegative terms, less all that rounding can have added to it.
inline double roundedDown(const Instance& shop, double bound) {
  return bound * (1 - 0x1p-52 * (2 * shop.jobCount() + shop.machineCount() + 4));
}

}  // namespace schedlab::learning_flow_shop
