#pragma once

/// The largest input that any model takes.
namespace schedlab::limits {

constexpr int kItems = 10'000;
constexpr int kMachines = 1'000;
/// Also of a job shop's options, and of the entries in all the jobs' `after`.
constexpr int kOperations = 1'000'000;
constexpr int kUnits = 10'000'000;
/// Rows of one setup table.
constexpr int kFamilies = 2'000;
/// Entries of all the setup tables together.
constexpr int kSetupEntries = 5'000'000;
constexpr double kValue = 1e9;

}  // namespace schedlab::limits
