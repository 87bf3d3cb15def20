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
  /// It ends in `Context::inTurns`, so every worker can run it and hear from the others.
  bool cooperates = false;
};

/// An objective, or another figure that describes a schedule.
struct MeasureInfo {
  std::string id;
  Text name;
  /// As in the three-field notation.
  std::string symbol{};
  bool needsDueDates = false;
  bool readsWeights = false;
};

/// The eight objectives of the general shops, in the order of `shop::Goal`.
std::vector<MeasureInfo> sharedObjectives();
MeasureInfo sharedObjective(const std::string& id);

enum class Difficulty { Easy, Hard, Unknown };

/// The problem that an instance belongs to, and what is known about it.
struct Classification {
  Difficulty difficulty = Difficulty::Unknown;
  Text text{};
  /// The model's own if it is empty.
  std::string notation{};
};

/// The key that holds an item's work. A batch of units has a `size`.
enum class ItemWork { Units, Time, Times, TimeOrTimes, Operations };

/// Where the number of stations comes from.
enum class StationCount { One, Times, CountOrTimes, Routes };

/// What `null` among a job's times means.
enum class NullTime { Never, NoVisit, CannotRun };

/// All that a model is. The checks, the package's shapes and the page's forms are made from it.
struct ModelInfo {
  std::string id;
  Text name;
  /// One plain sentence.
  Text description{};
  /// The paper in full, or a textbook.
  Text reference{};
  bool fromPaper = true;
  /// With no optional key.
  std::string notation{};
  /// What it can minimise, the default first.
  std::vector<MeasureInfo> objectives{};
  /// "jobs" or "batches".
  std::string itemKey = "jobs";
  ItemWork work = ItemWork::Time;
  StationCount stations = StationCount::One;
  NullTime nullTime = NullTime::Never;
  /// A schedule is a plan of operations, rather than a sequence of items.
  bool planned = false;
  std::vector<Field> parameters{};
  std::vector<Field> itemFields{};
  /// The optional keys of the instance, and of a job. Only a general shop has any.
  std::vector<Field> features{};
  std::vector<Field> itemFeatures{};
  std::vector<Field> generatorOptions{};
  /// Filled from the model's table of solvers, after the aliases.
  std::vector<SolverInfo> solvers{};
  /// Filled with `applyingMeasures()`.
  std::vector<MeasureInfo> measures{};

  /// Whether the instance or an item can have this key.
  bool hasKey(const std::string& key) const;

  /// Those that its keys give a meaning.
  std::vector<MeasureInfo> applyingMeasures() const;

  /// The items, as a plural noun.
  Text itemNoun() const;

  std::string pathOf(int item, const std::string& field) const {
    return itemKey + "[" + std::to_string(item) + "]." + field;
  }
};

}  // namespace schedlab
