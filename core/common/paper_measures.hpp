#pragma once

#include "common/catalog.hpp"
#include "common/instance_data.hpp"
#include "common/schedule.hpp"

namespace schedlab {

/// Adds to a schedule from a paper's evaluator what those of the general shops have: steps and measures.
/// Where a batch's jobs are operations of their own, the measures count jobs, as the objective does.
void addPaperMeasures(Schedule& schedule, const InstanceData& data, const ModelInfo& model);

}  // namespace schedlab
