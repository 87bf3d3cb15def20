#pragma once

#include "models/open_shop/textbook.hpp"
#include "shop/classic/dispatching_steps.hpp"

namespace schedlab::open_shop {

using namespace shop;

/// What the job still needs on the other machines.
double alternateTime(const Shop& shop, const Candidate& task);

/// Traces the jobs' times, and then each choice.
DecisionObserver alternateNarrator(const Shop& shop, Context& context);

}  // namespace schedlab::open_shop
