#pragma once

#include "common/model.hpp"

namespace schedlab::learning_flow_shop {

const Model& model();

}  // namespace schedlab::learning_flow_shop
