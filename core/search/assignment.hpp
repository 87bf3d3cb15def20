#pragma once

#include <functional>
#include <span>

#include "common/context.hpp"

namespace schedlab {

/// Fills in an item's cost at each position, and counts its own work.
using AssignmentCosts = std::function<void(int item, std::span<double> costs)>;

/// Puts the items into as many positions at the least total cost, in O(m³). Each item in turn enters
/// by a shortest augmenting path (Tomizawa, 1971; Jonker and Volgenant, 1987).
///
/// They enter in the order of `guess`, and the paths are short when that is near the answer. Returns
/// the item in each position, or nothing if it was stopped.
Sequence assign(const Sequence& guess, const AssignmentCosts& costsOf, Context& context);

/// With more items, a step leaves the costs out.
constexpr int kMostTracedAssignments = 40;

/// What `assign` traces. `costs` is by item and position.
Step assignmentStep(const std::vector<std::vector<double>>& costs, const Sequence& holders,
                    const Context& context);

/// For k from 0 to `count`, the least cost of giving different positions to the first k items. It falls
/// short if it was stopped.
std::vector<double> leastTotals(int count, const AssignmentCosts& costsOf, Context& context);

}  // namespace schedlab
