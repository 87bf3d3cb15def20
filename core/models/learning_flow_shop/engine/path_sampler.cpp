#include "models/learning_flow_shop/engine/path_sampler.hpp"

#include <algorithm>
#include <cmath>

#include "models/learning_flow_shop/engine/engine.hpp"

namespace schedlab::learning_flow_shop {
namespace {

constexpr int kNoiseStarts = 1024;

}  // namespace

PathSampler::PathSampler(Context& context)
    : context_(&context), open_(margins::kMostJobs), lengths_(margins::kMostJobs) {
  constexpr int kCount = kNoiseStarts + margins::kMostJobs;
  noise_ = keysOf(kCount, [](int at) { return -std::log(-std::log((at + 0.5) / kCount)); });
  context.random().shuffle(noise_);
}

[[gnu::noinline]] double PathSampler::draw(const Relaxation& relaxation, Place place,
                                           const std::vector<std::uint8_t>& owed, double temperature,
                                           std::vector<int>& counts) {
  const Network& network = relaxation.network();
  double total = 0;
  // A path does not return to the job before the last.
  int jobBefore = -1;
  for (bool first = true; place.row > 0; first = false) {
    const Row& row = network.rows()[place.row];
    // Gathering first, without branches, lets the reads from the table overlap.
    int count = 0;
    for (const Cell& cell : network.cellsOf(row)) {
      open_[count] = &cell;
      count += static_cast<int>(cell.lags.contains(place.lag)) & static_cast<int>(!first || owed[cell.job]) &
               static_cast<int>(cell.job != jobBefore) &
               static_cast<int>(network.allowsPair(place.lastJob, place.lastLag, cell.job));
    }
    const double* noise = &noise_[context_->random().below(kNoiseStarts)];
    for (int at = 0; at < count; ++at)
      lengths_[at] = relaxation.lengthVia(row, *open_[at], place.lag) - temperature * noise[at];
    context_->spend(80 + 3 * row.cells.count() + 5 * count);
    const Cell* chosen = nullptr;
    while (chosen == nullptr) {
      const auto best = std::min_element(lengths_.begin(), lengths_.begin() + count) - lengths_.begin();
      if (count == 0 || lengths_[best] == kInfinity) return kInfinity;
      chosen = open_[best];
      if (first || place.lastJob < 0) break;
      // Its shortest way on may return to the last job. Asking only the winner saves most reads.
      const double length =
          relaxation.lengthAfter(place.lastJob, row, *chosen, place.lag) - temperature * noise[best];
      if (length > lengths_[best]) chosen = nullptr;
      lengths_[best] = length;
    }
    total += relaxation.lengthOf(row, *chosen, place.lag);
    ++counts[chosen->job];
    jobBefore = first ? -1 : place.lastJob;
    place = {chosen->next, network.grid().move(row.stage, chosen->job).lagAfter(place.lag),
             network.isPaired(row) ? chosen->job : -1, place.lag};
  }
  return total;
}

}  // namespace schedlab::learning_flow_shop
