#pragma once

#include <optional>
#include <vector>

#include "models/batch_tardiness/instance.hpp"

/// The batch-tardiness methods. Each has a row in the table in `model.cpp`.
namespace schedlab::batch_tardiness {

Solution spt(const Instance& instance, Context& context);
Solution wspt(const Instance& instance, Context& context);
Solution edd(const Instance& instance, Context& context);
Solution wedd(const Instance& instance, Context& context);
Solution huSubsetDp(const Instance& instance, Context& context);
Solution huAnnealing(const Instance& instance, Context& context);
Solution dynasearch(const Instance& instance, Context& context);
Solution lagrangian(const Instance& instance, Context& context);

std::vector<Field> annealingOptions();

/// Gives a search its start: offers the better of two quick rules, and the bound that no cost is negative.
void offerQuickStart(const Instance& instance, Context& context);

using TableMethod = std::function<Solution(const Instance&)>;

/// Runs a method that has nothing to show until its table is full, with a sequence and a bound to fall
/// back on. The method gets a copy of the instance whose clock is quick to read.
Solution withFallback(const Instance& instance, Context& context, const TableMethod& method);

/// A better start than the quick one, in O(n²).
void offerApparentCostOrders(const Instance& instance, Context& context);

/// Searches from `start` until `patience` kicks in a row have not improved the best sequence.
void iterateDynasearch(const Instance& instance, const Sequence& start, std::int64_t patience,
                       Context& context);

/// The optimum, if the instance is of a kind that sorting or an assignment solves.
std::optional<Solution> solveSpecialCase(const Instance& instance, Context& context);

/// The exact part of `lagrangian`, from whatever sequence has been offered. Heuristics get `searchShare`
/// of its work.
void closeGap(const Instance& instance, double searchShare, Context& context);

}  // namespace schedlab::batch_tardiness
