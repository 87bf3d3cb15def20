#include <algorithm>
#include <numeric>
#include <utility>

#include "models/batch_tardiness/engine/level_bound.hpp"
#include "models/batch_tardiness/engine/path_repair.hpp"
#include "models/batch_tardiness/engine/prefix_search.hpp"
#include "models/batch_tardiness/engine/timeline.hpp"
#include "models/batch_tardiness/solvers.hpp"
#include "search/patience.hpp"

namespace schedlab::batch_tardiness {
namespace {

/// Beyond these, one pass over a grid takes too long to tune prices on it.
constexpr double kMostPlaces = 6e7;
constexpr int kMostSlots = 1'000'000;
/// A coarse grid gives the mean batch about this many slots.
constexpr int kCoarseLength = 200;
/// The next one is this much finer.
constexpr int kRefinement = 6;
/// With more batches, a grid that is coarse enough bounds no better than the levels do.
constexpr int kMostBatches = 2'000;
/// With more batches, the network of a roughly tuned grid costs more than the tuning saves.
constexpr int kMostRoughlyTuned = 150;
constexpr double kSearchShare = 0.1;

bool hasWholeCosts(const Instance& instance) {
  const auto isWhole = [](double value) { return value == std::floor(value); };
  return instance.clock.isLinear() && isWhole(instance.clock.unitTime()) &&
         std::all_of(instance.batches.begin(), instance.batches.end(),
                     [&](const Batch& batch) { return isWhole(batch.due) && isWhole(batch.weight); });
}

/// What the best sequence would save without each batch: a first guess at its price.
std::vector<double> savings(const Instance& instance, Context& context) {
  const int count = instance.size();
  const Timeline timeline(instance, context.best());
  std::vector<double> saved(count);
  for (int at = 0; at < count && !context.spend((count - at) * instance.costWork()); ++at) {
    saved[timeline.sequence[at]] =
        timeline.costAt(at) - timeline.riseIfDelayed(at + 1, count, -timeline.batchAt(at).size);
  }
  return saved;
}

/// Successive sublimation (Ibaraki and Nakamura, 1994; Tanaka, Fujikuma and Araki, 2009): each
/// relaxation is tighter than the last, and holds only what the last one could not rule out.
class Sublimation {
 public:
  Sublimation(const Instance& instance, double searchShare, Context& context)
      : instance_(instance),
        context_(context),
        dominance_(instance, context),
        pricing_(Prices(savings(instance, context), hasWholeCosts(instance), context), instance.sizes(),
                 context, PathRepair(instance, searchShare, context)) {}

  void run() {
    int exact = 0;
    for (const Batch& batch : instance_.batches) exact = std::gcd(exact, batch.size);
    int coarse = std::max(exact, instance_.totalUnits / instance_.size() / kCoarseLength);
    while (!fits(coarse) && coarse <= instance_.totalUnits) coarse += 1 + coarse / 4;

    if (!fits(exact)) {
      const int fine = coarse / kRefinement;
      if (fine > 0 && fits(fine)) {
        const double places = Grid::placesFor(instance_, dominance_, fine);
        context_.phase(static_cast<Work>(200 * places), [&] { solveOnGrid(coarse, false); });
        coarse = fine;
      }
      solveOnGrid(coarse, false);
      return;
    }
    // Large sizes make the exact grid slow, so a coarse one has the first try, and leaves good prices.
    if (coarse > 2 * exact) {
      const double places = Grid::placesFor(instance_, dominance_, exact);
      context_.phase(static_cast<Work>(100 * places), [&] { solveOnGrid(coarse, false); });
    }
    solveOnGrid(exact, true);
  }

 private:
  bool fits(int slotSize) const {
    return instance_.totalUnits / slotSize <= kMostSlots &&
           Grid::placesFor(instance_, dominance_, slotSize) <= kMostPlaces &&
           Grid::bytesFor(instance_, dominance_, slotSize) <= context_.memoryLimit() / 2;
  }

  void solveOnGrid(int slotSize, bool isExact) {
    if (context_.mustStop()) return;
    Grid grid(instance_, dominance_, slotSize, context_);
    pricing_.tune(grid,
                  isExact && instance_.size() <= kMostRoughlyTuned ? Pricing::kRoughly : Pricing::kClosely);
    if (isExact && !context_.mustStop()) {
      context_.phase(kEndlessWork, [&] { solveOnNetwork(grid); });
      // If the run goes on, the network has outgrown the memory.
      if (!context_.mustStop()) pricing_.tune(grid, Pricing::kClosely);
    }
    if (!context_.mustStop()) searchPrefixes(instance_, dominance_, grid, pricing_.prices(), context_);
  }

  void solveOnNetwork(const Grid& grid) {
    const Prices& prices = pricing_.prices();
    pricing_.sublimate(grid.network(prices.values(), prices.limit()),
                       [&](int first, int second) { return dominance_.precedes(first, second); });
  }

  const Instance& instance_;
  Context& context_;
  Dominance dominance_;
  Pricing pricing_;
};

}  // namespace

void closeGap(const Instance& instance, double searchShare, Context& context) {
  if (!context.mustStop()) Sublimation(instance, searchShare, context).run();
}

Solution lagrangian(const Instance& instance, Context& context) {
  const int count = instance.size();
  offerQuickStart(instance, context);
  context.raiseBound(levelBound(instance, context));
  if (context.usesHeuristics()) offerApparentCostOrders(instance, context);
  if (auto solution = solveSpecialCase(instance, context)) {
    context.improve(solution->sequence);
    return std::move(*solution);
  }

  const Instance quick = tabulated(instance, context, 100.0 * count * count);
  if (count > kMostBatches) {
    iterateDynasearch(quick, context.best(), patienceFor(count), context);
  } else {
    context.heuristic(context.workLeft() / 2,
                      [&] { iterateDynasearch(quick, context.best(), count * count / 300, context); });
    closeGap(quick, context.usesHeuristics() ? kSearchShare : 0, context);
  }
  return context.solution();
}

}  // namespace schedlab::batch_tardiness
