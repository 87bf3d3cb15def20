#pragma once

#include "common/model.hpp"

namespace schedlab::batch_tardiness {

const Model& model();

}  // namespace schedlab::batch_tardiness
