#pragma once

#include "common/model.hpp"

namespace schedlab::open_shop {

const Model& model();

}  // namespace schedlab::open_shop
