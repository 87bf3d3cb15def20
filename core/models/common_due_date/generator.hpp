#pragma once

#include <vector>

#include "common/instance_data.hpp"
#include "common/random.hpp"

namespace schedlab::common_due_date {

std::vector<Field> generatorOptions();

/// Uniform whole times, penalties and awards. The due date is a share of the total normal time.
InstanceData generate(const Values& options, Random& random);

}  // namespace schedlab::common_due_date
