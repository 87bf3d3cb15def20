#pragma once

#include <optional>
#include <string>
#include <vector>

#include "common/field.hpp"

namespace schedlab {

enum class SolverKind { Alias, Heuristic, Exact };

struct SolverInfo {
  std::string id;
  Text name;
  Text summary;
  SolverKind kind = SolverKind::Heuristic;
  /// It ships as its paper prints it.
  bool published = false;
  std::string credit{};
  /// What the instance must be like, as a noun phrase that can follow "needs".
  std::optional<Text> condition{};
  int sizeLimit = limits::kItems;
  std::vector<Field> options{};
  /// For a published method: the lines that its steps point at, indented with spaces, and its source in full.
  std::vector<Text> pseudocode{};
  std::string reference{};
};

struct ModelInfo {
  std::string id;
  Text name;
  std::string notation;
  Text objective;
  /// "jobs" or "batches".
  std::string itemKey = "jobs";
  /// The lists of times have one entry for each machine, so they are all as long.
  bool timesByMachine = false;
  std::vector<Field> parameters{};
  std::vector<Field> itemFields{};
  std::vector<Field> generatorOptions{};
  /// Filled from the model's table of solvers, after the aliases.
  std::vector<SolverInfo> solvers{};

  /// The items, as a plural noun.
  Text itemNoun() const { return {itemKey, itemKey == "jobs" ? "工件" : "批次"}; }

  std::string pathOf(int item, const std::string& field) const {
    return itemKey + "[" + std::to_string(item) + "]." + field;
  }
};

}  // namespace schedlab
