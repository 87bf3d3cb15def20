#include "models/flow_shop/engine/machine_bound.hpp"

#include <algorithm>

#include "common/tolerance.hpp"

namespace schedlab::flow_shop {

MachineLoads::MachineLoads(const Instance& shop)
    : leastBefore(shop.machineCount(), kInfinity), work(shop.machineCount()), leastAfter(leastBefore) {
  for (int job = 0; job < shop.jobCount(); ++job) {
    const auto times = shop.times(job);
    double before = 0;
    double after = 0;
    for (int machine = 0, mirror = shop.machineCount() - 1; mirror >= 0; ++machine, --mirror) {
      leastBefore[machine] = std::min(leastBefore[machine], before);
      leastAfter[mirror] = std::min(leastAfter[mirror], after);
      work[machine] += times[machine];
      before += times[machine];
      after += times[mirror];
    }
  }
}

double machineBound(const Instance& shop) {
  const MachineLoads loads(shop);
  double bound = 0;
  for (int i = 0; i < shop.machineCount(); ++i) {
    bound = std::max(bound, loads.leastBefore[i] + loads.work[i] + loads.leastAfter[i]);
  }
  for (int job = 0; job < shop.jobCount(); ++job) bound = std::max(bound, shop.totalTime(job));
  return bound;
}

}  // namespace schedlab::flow_shop
