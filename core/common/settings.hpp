#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "common/field.hpp"
#include "common/sequence.hpp"

namespace schedlab {

/// Seconds since some fixed moment.
using Clock = double (*)();

double steadySeconds();

/// What the caller asks of one run.
struct Settings {
  std::string solver = "auto";
  /// Values for `runOptions()`.
  Values options{};
  /// The solver's own options.
  Values parameters{};
  bool trace = false;
  Clock clock = steadySeconds;
  /// A solution to start from, or empty. The result is never worse, except that a published heuristic,
  /// asked for by name, ignores it and gives its own answer.
  Sequence start{};
  /// Without heuristics an exact method has to find the optimum by itself, so none can hide a bad cut.
  bool heuristics = true;
  /// For tests: the run cuts as if it knew a solution of this cost, and proves nothing until it beats it.
  double ceiling = kInfinity;
  /// Which of how many workers this is. The memory limit is for all of them together.
  int member = 0;
  int teamSize = 1;
};

Field seedOption();

/// `warmStart`, an exact method's option. At 0 it runs without heuristics, so that there is a tree to see.
Field warmStartOption();
bool wantsWarmStart(const Values& parameters);

/// `timeLimit`, `iterationLimit`, `seed` and `memoryLimit`.
const std::vector<Field>& runOptions();

inline std::uint64_t seedIn(const Values& options) {
  return static_cast<std::int64_t>(options.at("seed"));
}

}  // namespace schedlab
