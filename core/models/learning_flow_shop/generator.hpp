#pragma once

#include <vector>

#include "common/instance_data.hpp"
#include "common/random.hpp"

namespace schedlab::learning_flow_shop {

std::vector<Field> generatorOptions();

/// Uniform whole times and weights, by default in the ranges of Wang, Bai, Wang and Yin.
InstanceData generate(const Values& options, Random& random);

}  // namespace schedlab::learning_flow_shop
