#pragma once

#include <vector>

#include "models/flow_shop/instance.hpp"

namespace schedlab::flow_shop {

/// Taillard (1993): a machine waits for its first job, does all its work, and its last job must
/// still finish. All is in ticks, with an entry for each machine.
struct MachineLoads {
  explicit MachineLoads(const Instance& shop);

  std::vector<double> leastBefore;
  std::vector<double> work;
  std::vector<double> leastAfter;
};

/// The heaviest machine load, or the longest job if that is more.
double machineBound(const Instance& shop);

}  // namespace schedlab::flow_shop
