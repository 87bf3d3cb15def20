#pragma once

#include <vector>

#include "common/instance_data.hpp"
#include "common/random.hpp"

namespace schedlab::batch_forgetting {

std::vector<Field> generatorOptions();

/// Uniform batch sizes, whole times and learning indices.
InstanceData generate(const Values& options, Random& random);

}  // namespace schedlab::batch_forgetting
