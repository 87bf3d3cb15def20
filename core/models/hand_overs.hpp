#pragma once

#include "common/handing_over.hpp"

/// The cases of the general shops that a paper's model has tuned solvers for.
namespace schedlab {

/// A flow shop with (weighted) completion time and a `position` curve is a `learning-flow-shop`.
HandOver learningFlowShopCase(const Model& target);

/// One machine with plain (weighted) tardiness is `batch-tardiness` without learning.
HandOver tardinessCase(const Model& target);

}  // namespace schedlab
