#include "models/flow_shop/instance.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "common/sequence.hpp"

namespace schedlab::flow_shop {
namespace {

constexpr int kMostDecimals = 6;
/// Sums of ticks must stay exact in a double.
constexpr double kMostTicks = 0x1p52;

}  // namespace

Instance::Instance(const std::vector<std::vector<double>>& times)
    : jobCount_(countOf(times)), machineCount_(countOf(times.front())) {
  ticks_.reserve(times.size() * times.front().size());
  for (const std::vector<double>& row : times) ticks_.insert(ticks_.end(), row.begin(), row.end());
  const double total = std::accumulate(ticks_.begin(), ticks_.end(), 0.0);

  double scale = 1;
  for (int decimals = 0; decimals <= kMostDecimals && total * scale <= kMostTicks; ++decimals, scale *= 10) {
    const auto isWhole = [&](double time) { return std::rint(time * scale) / scale == time; };
    if (!std::all_of(ticks_.begin(), ticks_.end(), isWhole)) continue;
    for (double& time : ticks_) time = std::rint(time * scale);
    ticksPerUnit_ = scale;
    wholeTicks_ = true;
    break;
  }
}

double Instance::totalTime(int job) const {
  const auto row = times(job);
  return std::accumulate(row.begin(), row.end(), 0.0);
}

}  // namespace schedlab::flow_shop
