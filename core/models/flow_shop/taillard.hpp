#pragma once

#include "common/instance_data.hpp"

namespace schedlab::flow_shop {

/// Benchmark instance 1 to 120 of Taillard (1993), rebuilt from its seed.
InstanceData taillard(double number);

}  // namespace schedlab::flow_shop
