#pragma once

#include <functional>
#include <map>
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

/// Runs every exact method that applies with its heuristics off: from nothing, and from a ceiling just
/// above the optimum, where one bad cut loses the only sequences that could beat it.
void checkWithoutHeuristics(const Model& model, const InstanceData& data, double optimum);

/// A start is never made worse, except by a published heuristic, which ignores it. Tracing changes no
/// objective.
void checkStartsAndTraces(const Model& model, const InstanceData& data);

/// How often each kind of step, and each verdict on a node, stands in a trace.
std::map<std::string, int> wordsIn(const Trace& trace);

/// One of the values, at random.
double oneOf(Random& random, std::initializer_list<double> values);

}  // namespace schedlab::testing
