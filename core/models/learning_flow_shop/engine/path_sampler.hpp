#pragma once

#include <cstdint>
#include <vector>

#include "models/learning_flow_shop/engine/relaxation.hpp"

namespace schedlab::learning_flow_shop {

/// A state of the network, with the last job and lag as in `Network::allowsPair`.
struct Place {
  int row = 0;
  int lag = 0;
  int lastJob = -1;
  int lastLag = 0;
};

/// Draws nearly shortest paths from a solved, traceable relaxation. At each state, an arc whose shortest way
/// on is longer by one temperature is e times less likely.
class PathSampler {
 public:
  explicit PathSampler(Context& context);

  /// Draws a path to the end whose first job is `owed`, adds its jobs to `counts`, and returns its length.
  /// That is infinite if there is none.
  double draw(const Relaxation& relaxation, Place place, const std::vector<std::uint8_t>& owed,
              double temperature, std::vector<int>& counts);

 private:
  Context* context_;
  /// The least of the lengths less Gumbel's noise follows the law above.
  std::vector<double> noise_;
  /// The cells that a path can take next, and its length by each.
  std::vector<const Cell*> open_;
  std::vector<double> lengths_;
};

}  // namespace schedlab::learning_flow_shop
