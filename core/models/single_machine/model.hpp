#pragma once

#include "common/model.hpp"

namespace schedlab::single_machine {

const Model& model();

}  // namespace schedlab::single_machine
