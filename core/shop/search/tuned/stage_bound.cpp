#include "shop/search/tuned/stage_bound.hpp"

#include <algorithm>

namespace schedlab::shop {

double stageBound(const Shop& shop) {
  const int jobs = shop.jobCount();
  std::vector<double> heads = keysOf(jobs, [&](int job) { return shop.jobs[job].release; });
  std::vector<double> tails = keysOf(jobs, [&](int job) { return shop.jobs[job].work; });
  double bound = 0;
  for (int stage = 0; stage < shop.stationCount(); ++stage) {
    const Station& station = shop.stations[stage];
    const auto timeOf = [&](int job) { return shop.tasks[shop.jobs[job].firstTask + stage].shortest; };
    double total = 0;
    for (int job = 0; job < jobs; ++job) {
      heads[job] = std::max(heads[job], shop.machines[station.firstMachine].available);
      tails[job] -= timeOf(job);
      total += timeOf(job);
    }
    const Sequence byHead = ascending(heads);
    const Sequence byTail = ascending(tails);
    double least = kInfinity;
    for (int used = 1; used <= std::min(station.copies(), jobs); ++used) {
      total += heads[byHead[used - 1]] + tails[byTail[used - 1]];
      least = std::min(least, total / used);
    }
    bound = std::max(bound, least);
    for (int job = 0; job < jobs; ++job) heads[job] += timeOf(job);
  }
  // Less what the sums can have added by rounding.
  return shop.costGrid().roundUp(bound * (1 - 0x1p-51 * (shop.taskCount() + 8) * shop.stationCount()));
}

}  // namespace schedlab::shop
