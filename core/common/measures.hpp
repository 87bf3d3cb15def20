#pragma once

#include <array>
#include <vector>

#include "common/schedule.hpp"

namespace schedlab {

/// The ids of the measures that can be a general shop's objective.
inline constexpr std::array kObjectiveIds{"makespan",     "total-completion",  "weighted-completion",
                                          "max-lateness", "total-tardiness",   "weighted-tardiness",
                                          "late-jobs",    "weighted-late-jobs"};

/// Fills in `measures`, and each item's flow time, tardiness and, unless it has one, lateness. It reads the
/// operations, and the items' completions, releases and due dates.
///
/// `weights` has one for each item, or is empty for ones. `available` has each machine's first moment.
/// From then to the makespan, a machine processes (`utilisation`), is set up, or is idle, blocked or not.
void measure(Schedule& schedule, const std::vector<double>& weights, const std::vector<double>& available);

}  // namespace schedlab
