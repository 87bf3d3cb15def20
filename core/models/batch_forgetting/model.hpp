#pragma once

#include "common/model.hpp"

namespace schedlab::batch_forgetting {

const Model& model();

}  // namespace schedlab::batch_forgetting
