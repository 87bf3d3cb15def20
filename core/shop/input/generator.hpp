#pragma once

#include <vector>

#include "common/instance_data.hpp"
#include "common/random.hpp"
#include "shop/parts.hpp"

namespace schedlab::shop {

std::vector<Field> generatorOptions(Layout layout);

/// Uniform whole times. A job shop's routes are random permutations of the machines.
InstanceData generate(Layout layout, const Values& options, Random& random);

/// The options that add an objective, weights, dates, setups and learning. With their defaults they add
/// nothing.
std::vector<Field> featureOptions(Layout layout);

/// Draws what those options ask for, after the times, so that a seed gives the same times with any of them.
void addFeatures(InstanceData& data, Layout layout, const Values& options, Random& random);

}  // namespace schedlab::shop
