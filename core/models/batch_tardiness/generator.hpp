#pragma once

#include <vector>

#include "common/instance_data.hpp"
#include "common/random.hpp"

namespace schedlab::batch_tardiness {

std::vector<Field> generatorOptions();

/// Uniform sizes, weights and due dates, by default as in Hu, Wu, Wu and Yang.
InstanceData generate(const Values& options, Random& random);

}  // namespace schedlab::batch_tardiness
