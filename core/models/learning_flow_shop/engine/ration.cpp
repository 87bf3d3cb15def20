#include "models/learning_flow_shop/engine/ration.hpp"

#include <limits>
#include <utility>

namespace schedlab::learning_flow_shop {

Ration::Ration(const Context& context, int jobCount, double mostWork)
    : context_(context),
      jobCount_(jobCount),
      mostWork_(mostWork),
      floor_(std::max(context.lowerBound(), 0.0)),
      binWidth_(std::max((context.cutoff() - floor_) / kBins, std::numeric_limits<double>::min())) {}

void Ration::startLayer(int jobsLeft) {
  // Layers grow for about a third of the way, and then dwindle.
  const double layersLeft = std::max(3.5, jobsLeft - 0.6 * jobCount_);
  const double allowance = std::min(static_cast<double>(context_.workLeft()) / layersLeft, mostWork_);
  const auto work =
      static_cast<double>(context_.workDone() - std::exchange(layerStart_, context_.workDone()));
  // The first few labels say little about the pace.
  const double room = admitted_ < 100 ? kInfinity : allowance / work * admitted_;
  admitted_ = counts_[0];
  for (int bin = 1; bin < kBins; ++bin) {
    if (admitted_ + counts_[bin] > room) {
      ceiling_ = std::min(ceiling_, floor_ + bin * binWidth_);
      break;
    }
    admitted_ += counts_[bin];
  }
  counts_.fill(0);
}

}  // namespace schedlab::learning_flow_shop
