#pragma once

#include "common/model.hpp"

namespace schedlab::flexible_flow_shop {

const Model& model();

}  // namespace schedlab::flexible_flow_shop
