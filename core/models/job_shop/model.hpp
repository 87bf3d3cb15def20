#pragma once

#include "common/model.hpp"

namespace schedlab::job_shop {

const Model& model();

}  // namespace schedlab::job_shop
