#pragma once

#include <functional>
#include <string>

#include "common/model.hpp"

namespace schedlab::testing {

/// The least objective over all orders of `count` items.
double bruteForce(int count, const Objective& objective);

/// Equal but for rounding.
bool near(double value, double expected);

Settings settingsFor(const std::string& solver, Values options = {});

/// Runs every solver that applies, to the end and cut short. Each must give a permutation with its
/// true objective, a bound that is at most the optimum, and a proof only at the optimum. Exact
/// methods that finish must prove it.
void checkEverySolver(const Model& model, const InstanceData& data, double optimum);

/// One of the values, at random.
double oneOf(Random& random, std::initializer_list<double> values);

}  // namespace schedlab::testing
