#include "models/flow_shop/engine/time_table.hpp"

#include <algorithm>
#include <numeric>

namespace schedlab::flow_shop {

// Every value is the length of a path through the grid of operations. Each step of a path enters a
// new job or a new machine, and costs at most that job's or that machine's longest time. A bound can
// count one job again at each end.
LaneType laneTypeFor(const Instance& shop) {
  if (!shop.hasWholeTicks()) return LaneType::Real;
  std::vector<double> longestOn(shop.machineCount());
  double reach = 0;
  for (int job = 0; job < shop.jobCount(); ++job) {
    const auto times = shop.times(job);
    reach += *std::max_element(times.begin(), times.end());
    for (int machine = 0; machine < shop.machineCount(); ++machine) {
      longestOn[machine] = std::max(longestOn[machine], times[machine]);
    }
  }
  reach = std::accumulate(longestOn.begin(), longestOn.end(), reach);
  reach += 2 * *std::max_element(longestOn.begin(), longestOn.end());
  if (reach < kNever<std::uint16_t>) return LaneType::Bits16;
  // Unused lanes may hold up to twice as much, and signed lanes must not wrap round.
  return 2 * reach < kNever<std::int32_t> ? LaneType::Bits32 : LaneType::Real;
}

}  // namespace schedlab::flow_shop
