#pragma once

#include <vector>

#include "batch_tardiness/instance.hpp"

/// The batch-tardiness methods. Each has a row in the table in `model.cpp`.
namespace schedlab::batch_tardiness {

Solution spt(const Instance& instance, Context& context);
Solution wspt(const Instance& instance, Context& context);
Solution edd(const Instance& instance, Context& context);
Solution wedd(const Instance& instance, Context& context);
Solution huSubsetDp(const Instance& instance, Context& context);
Solution huAnnealing(const Instance& instance, Context& context);
Solution dynasearch(const Instance& instance, Context& context);

std::vector<Field> annealingOptions();

/// Improves the best sequence so far, until `patience` kicks in a row have failed to.
void iterateDynasearch(const Instance& instance, Context& context, std::int64_t patience);

/// Gives a search its start: offers the better of two quick rules, and the bound that no cost is negative.
void offerQuickStart(const Instance& instance, Context& context);

}  // namespace schedlab::batch_tardiness
