#pragma once

#include "common/model.hpp"

namespace schedlab::parallel_machines {

const Model& model();

}  // namespace schedlab::parallel_machines
