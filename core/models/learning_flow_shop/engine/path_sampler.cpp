#include "models/learning_flow_shop/engine/path_sampler.hpp"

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
  for (bool first = true; place.row > 0; first = false) {
    const Row& row = network.rows()[place.row];
    // Gathering first, without branches, lets the reads from the table overlap.
    int count = 0;
    for (const Cell& cell : network.cellsOf(row)) {
      open_[count] = &cell;
      count += static_cast<int>(cell.lags.contains(place.lag)) & static_cast<int>(!first || owed[cell.job]) &
               static_cast<int>(network.allowsPair(place.lastJob, place.lastLag, cell.job));
    }
    for (int at = 0; at < count; ++at) lengths_[at] = relaxation.lengthVia(row, *open_[at], place.lag);
    context_->spend(50 + 3 * row.cells.count() + 5 * count);
    const double* noise = &noise_[context_->random().below(kNoiseStarts)];
    int best = 0;
    double shortest = kInfinity;
    double leastNoisy = kInfinity;
    for (int at = 0; at < count; ++at) {
      const double noisy = lengths_[at] - temperature * noise[at];
      best = noisy < leastNoisy ? at : best;
      leastNoisy = std::min(leastNoisy, noisy);
      shortest = std::min(shortest, lengths_[at]);
    }
    if (shortest == kInfinity) return kInfinity;
    const Cell* chosen = open_[best];
    total += first ? lengths_[best] : lengths_[best] - shortest;
    ++counts[chosen->job];
    place = {chosen->next, network.grid().move(row.stage, chosen->job).lagAfter(place.lag),
             network.isPaired(row) ? chosen->job : -1, place.lag};
  }
  return total;
}

}  // namespace schedlab::learning_flow_shop
