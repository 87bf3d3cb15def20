#pragma once

#include "common/context.hpp"
#include "models/batch_forgetting/instance.hpp"

/// The methods for batches with forgetting. Each has a row in the table in `model.cpp`.
namespace schedlab::batch_forgetting {

Solution algorithmA(const Instance& shop, Context& context);
Solution weightedSpt(const Instance& shop, Context& context);
Solution algorithmB(const Instance& shop, Context& context);
Solution algorithmC(const Instance& shop, Context& context);
Solution subsetSearch(const Instance& shop, Context& context);
Solution lagrangian(const Instance& shop, Context& context);
Solution localSearch(const Instance& shop, Context& context);

/// The search of `lagrangian`, from the context's best sequence.
Solution pricedBeams(const Instance& shop, Context& context);

/// The batches by ascending P/n.
Sequence byLengthPerJob(const Instance& shop);

/// Offers a first sequence, and raises the bound to the optimum of batches that are all as quick as
/// they would be in the last position.
void startWithBound(const Instance& shop, Context& context);

}  // namespace schedlab::batch_forgetting
