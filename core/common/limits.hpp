#pragma once

/// The largest input that any model takes.
namespace schedlab::limits {

constexpr int kItems = 10'000;
constexpr int kMachines = 1'000;
constexpr int kOperations = 1'000'000;
constexpr int kUnits = 10'000'000;
constexpr double kValue = 1e9;

}  // namespace schedlab::limits
