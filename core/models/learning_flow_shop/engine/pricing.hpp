#pragma once

#include <cstdint>
#include <vector>

#include "models/learning_flow_shop/engine/metric_tuner.hpp"
#include "models/learning_flow_shop/engine/path_sampler.hpp"

namespace schedlab::learning_flow_shop {

/// A prefix as the relaxation sees it.
struct Source {
  Place place;
  /// Its own cost, and the delay that it gives the rest.
  double sunk = 0;
  /// By job: whether it is left, and can be on a path.
  std::vector<std::uint8_t> owed;
};

/// Finds prices that raise the bounds of some prefixes. No bound's validity depends on how well it does.
class Pricing {
 public:
  Pricing(std::vector<double> prices, Context& context);

  const std::vector<double>& prices() const { return tuner_.bestPrices(); }
  void setPrices(std::vector<double> prices) { tuner_.restart(std::move(prices)); }

  /// Raises the bound of a part of the network, and returns it.
  double tuneOn(const Network& core, int steps);

  /// Raises the mean of the sources' bounds, starting from the table's prices. It looks only at the paths
  /// that are within `reach` of a source's shortest.
  void tuneNear(const Relaxation& table, const std::vector<Source>& sources, double reach, int steps);

 private:
  /// Each bound counts up to the cost of the best sequence.
  double tune(const Network& core, const std::vector<Source>& sources, int steps);
  /// The value of one path from the source, which is infinite if there is none. Sets `surplus_`.
  double draw(const Relaxation& table, const Source& source, double temperature);
  void step(const Relaxation& table, const std::vector<Source>& sources);

  Context* context_;
  MetricTuner tuner_;
  PathSampler sampler_;
  double temperature_ = 0;
  std::vector<int> surplus_;
};

}  // namespace schedlab::learning_flow_shop
