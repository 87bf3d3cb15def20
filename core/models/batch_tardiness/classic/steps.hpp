#pragma once

#include <array>
#include <vector>

#include "models/batch_tardiness/instance.hpp"
#include "search/rule_steps.hpp"
#include "search/subset_dp.hpp"

/// What the classic methods say in a step-through. None of it changes what they do.
namespace schedlab::batch_tardiness {

Narrator narratorOf(const Instance& instance, Context& context);

/// What a rule sorts by.
enum class By { Time, TimePerWeight, Due, DuePerWeight };

void tellSorting(const Instance& instance, By by, const std::vector<double>& keys, const Solution& solution,
                 Context& context);

class TableSteps {
 public:
  TableSteps(const Instance& instance, Context& context);
  void filled(const SubsetEntry& entry) const;
  void finished(const Solution& solution) const;

 private:
  Board boardOf(const SubsetEntry& entry) const;

  const Instance& instance_;
  Narrator narrator_;
};

class AnnealingSteps {
 public:
  struct Move {
    int first = 0;
    int last = 0;
    double rise = 0;
    double temperature = 0;
    /// The random number that an uphill move's chance is compared with.
    double draw = 0;
    bool accepted = false;
  };

  /// Tells of the context's sequence as the start.
  AnnealingSteps(const Instance& instance, Context& context);

  /// `sequence` is the one before the move. Only the first few moves of each fate are told.
  void tried(const Sequence& sequence, Move move);
  void cooled(const Sequence& sequence, double cost, double temperature);
  void finished() const;

 private:
  enum Fate { kDownhill, kUphill, kRejected, kFateCount };

  Narrator narrator_;
  std::array<int, kFateCount> told_{};
  /// At this temperature.
  std::array<int, kFateCount> seen_{};
};

}  // namespace schedlab::batch_tardiness
