#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "common/field.hpp"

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
};

Field seedOption();

/// `timeLimit`, `iterationLimit`, `seed` and `memoryLimit`.
const std::vector<Field>& runOptions();

inline std::uint64_t seedIn(const Values& options) {
  return static_cast<std::int64_t>(options.at("seed"));
}

}  // namespace schedlab
