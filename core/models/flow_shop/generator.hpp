#pragma once

#include <vector>

#include "common/instance_data.hpp"
#include "common/random.hpp"

namespace schedlab::flow_shop {

std::vector<Field> generatorOptions();

/// Uniform whole times, by default from 0 to 9 as in Tang and Huang (2013).
InstanceData generate(const Values& options, Random& random);

}  // namespace schedlab::flow_shop
