#pragma once

#include <functional>
#include <vector>

#include "models/batch_forgetting/solvers.hpp"
#include "search/rule_steps.hpp"

/// What the classic methods say in a step-through. None of it changes what they do.
namespace schedlab::batch_forgetting {

Narrator narratorOf(const Instance& shop, Context& context);

void tellAlgorithmA(const Instance& shop, const std::vector<double>& lengths, const Solution& solution,
                    Context& context);
void tellWeightedSpt(const Instance& shop, const Solution& solution, Context& context);
void tellAssignment(const Instance& shop, const std::function<PlaceCost(int batch, int position)>& costOf,
                    const Solution& solution, Context& context);

}  // namespace schedlab::batch_forgetting
