#pragma once

#include <vector>

#include "models/parallel_machines/classic/position_matching.hpp"
#include "models/parallel_machines/textbook.hpp"
#include "shop/classic/narration.hpp"
#include "shop/dispatcher.hpp"

/// What each method says and shows. The functions stand in `<method>_steps.cpp`.
namespace schedlab::parallel_machines {

using namespace shop;

namespace multifit_steps {
Step sorted(const Shop& shop, const Sequence& longestFirst);
Step bracket(double low, double high);
Step trying(const Shop& shop, double low, double high, double size);
/// The last job of the plan went to its machine.
Step fitted(const Shop& shop, const Plan& plan, double size);
/// The plan lacks the jobs from `misfit` on, or none if that is `kNone`.
Step packed(const Shop& shop, const Plan& plan, double size, int misfit);
}  // namespace multifit_steps

void tellWrapAround(const Shop& shop, const Plan& plan, Context& context);

/// Traces the levels, and then each choice.
DecisionObserver levelNarrator(const Shop& shop, Context& context, const std::vector<double>& levels);

namespace assignment_steps {
Step opening(const Shop& shop, const PositionMatching& matching);
/// `moved` is the new job, and then each one that had to give way.
Step entered(const Shop& shop, const PositionMatching& matching, const Sequence& moved);
}  // namespace assignment_steps

}  // namespace schedlab::parallel_machines
