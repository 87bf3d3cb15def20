#pragma once

#include "common/model.hpp"

namespace schedlab::flow_shop {

const Model& model();

}  // namespace schedlab::flow_shop
