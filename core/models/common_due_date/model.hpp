#pragma once

#include "common/model.hpp"

namespace schedlab::common_due_date {

const Model& model();

}  // namespace schedlab::common_due_date
