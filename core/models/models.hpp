#pragma once

#include <string>
#include <vector>

#include "common/model.hpp"

namespace schedlab {

const std::vector<const Model*>& allModels();

/// Throws if there is no such model.
const Model& modelNamed(const std::string& id);

}  // namespace schedlab
