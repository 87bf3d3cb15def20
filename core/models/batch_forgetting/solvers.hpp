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
Solution pricedBeams(const Instance& shop, int widestFirstBeam, Context& context);

/// P/n for each batch.
std::vector<double> lengthsPerJob(const Instance& shop);

inline Sequence byLengthPerJob(const Instance& shop) {
  return ascending(lengthsPerJob(shop));
}

Proof proofBySmith();

/// What a batch costs in a position: its own completion times, and its delay to every later job.
struct PlaceCost {
  double total() const { return factor * (run.flow + run.length * laterJobs); }

  double factor;
  Run run;
  double laterJobs;
};

/// Offers a first sequence, and raises the bound to the optimum of batches that are all as quick as
/// they would be in the last position.
void startWithBound(const Instance& shop, Context& context);

}  // namespace schedlab::batch_forgetting
