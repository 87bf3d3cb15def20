#include "models/batch_forgetting/engine/charges.hpp"
#include "models/batch_forgetting/solvers.hpp"
#include "search/label_dp.hpp"
#include "search/position_relaxation.hpp"
#include "search/priced_search.hpp"
#include "search/pricing.hpp"

namespace schedlab::batch_forgetting {
namespace {

/// What beams of this width do not prove is left to the network.
constexpr int kWidestFirstBeam = 32;

/// The charges as the steps of the relaxation. Its load is the number of jobs done, so they are exact.
class ChargeTables {
 public:
  static double bytesFor(const Instance& shop) {
    return shop.batchCount() * (1.0 * shop.jobCount + shop.batchCount()) * sizeof(double);
  }

  ChargeTables(const Instance& shop, const Charges& charges, Context& context)
      : shop_(shop), context_(context) {
    for (int at = 0; at < shop.batchCount() && !context.spend(40 * shop.batchCount()); ++at) {
      const Batch& batch = shop.batches[at];
      factors_.push_back(
          keysOf(shop.batchCount(), [&](int position) { return batchFactor(shop, batch, position); }));
      firstCharges_.push_back(keysOf(shop.jobCount - batch.size() + 1, [&](int jobs) {
        return context.spend(10) ? 0 : charges.of(at, 0, jobs);
      }));
    }
  }

  auto step(int position, int batch) const {
    return [factor = factors_[batch][position], charges = firstCharges_[batch].data()](auto at) {
      return factor * at(charges);
    };
  }
  double bytes() const { return bytesFor(shop_); }
  /// No charge is negative.
  double magnitude() const { return context_.bestObjective(); }

 private:
  const Instance& shop_;
  const Context& context_;
  /// By batch and position.
  std::vector<std::vector<double>> factors_;
  /// By batch and jobs before it, without that factor.
  std::vector<std::vector<double>> firstCharges_;
};

/// For each batch, the last one before it that is just the same, or -1. Twins may keep their input order.
std::vector<int> earlierTwins(const Instance& shop) {
  const auto areTwins = [&](const Batch& a, const Batch& b) {
    const auto sameTime = [&](int jobOfA, int jobOfB) { return a.times[jobOfA] == b.times[jobOfB]; };
    return a.learningIndex == b.learningIndex &&
           (shop.transfer != Transfer::Partial || a.batchLearningIndex == b.batchLearningIndex) &&
           std::equal(a.jobs.begin(), a.jobs.end(), b.jobs.begin(), b.jobs.end(), sameTime);
  };
  std::vector<int> twins(shop.batches.size());
  for (int at = 0; at < shop.batchCount(); ++at) {
    for (twins[at] = at - 1; twins[at] >= 0 && !areTwins(shop.batches[at], shop.batches[twins[at]]);)
      --twins[at];
  }
  return twins;
}

struct ChargeBound {
  using State = Charges::State;

  Work enter(const Sequence& batches) {
    left = &batches;
    return rest.enter(batches);
  }
  double of(const State& prefix) const { return prefix.cost + rest.bound(); }
  double ofChild(const State& /*parent*/, int batch, const State& child) const {
    return child.cost + rest.boundAfter(batch);
  }
  bool allows(const State& /*prefix*/, int batch) const {
    return rest.allows(batch) &&
           (twins[batch] < 0 || !std::binary_search(left->begin(), left->end(), twins[batch]));
  }
  double bytes() const { return rest.bytes(); }

  PricedRest<PositionRelaxation<ChargeTables>>& rest;
  const std::vector<int>& twins;
  const Sequence* left = nullptr;
};

using Relaxation = PositionRelaxation<ChargeTables>;

/// The paths that the relaxation has left at these prices, and on which no two neighbours would be cheaper
/// the other way round. Twins stand in their input order.
Network networkOf(const Relaxation& relaxation, const std::vector<int>& twins, const Prices& prices,
                  Context& context) {
  const int count = relaxation.itemCount();
  const double limit = prices.limit();
  Network network(count, relaxation.bytes(), context);
  // By load: where the nodes of the last position begin.
  std::vector<int> firstNodes(relaxation.loadCount() + 1, 1);
  firstNodes[0] = 0;
  std::vector<int> nextNodes(firstNodes.size());
  for (int position = 0; position < count; ++position) {
    Sequence batches = inputOrder(count);
    std::erase_if(batches, [&](int batch) { return relaxation.loadsOf(position, batch).last < 0; });
    for (int after = 0; after < relaxation.loadCount(); ++after) {
      nextNodes[after] = network.nodeCount();
      const double rest = relaxation.toEnd(position + 1, after);
      if (context.spend(rest == kInfinity ? 2 : 4 * countOf(batches))) return network;
      if (rest == kInfinity) continue;
      for (const int batch : batches) {
        const int load = after - relaxation.sizeOf(batch);
        if (!relaxation.allows(position, batch, load)) continue;
        const double cost = relaxation.cost(position, batch, load);
        const double price = prices.values()[batch];
        network.add(batch, cost, price, limit - (cost - price + rest), firstNodes[load], firstNodes[load + 1],
                    [&](int before) {
                      const int start = load - relaxation.sizeOf(before);
                      const double kept = relaxation.cost(position - 1, before, start) + cost;
                      const double swapped =
                          relaxation.cost(position - 1, batch, start) +
                          relaxation.cost(position, before, start + relaxation.sizeOf(batch));
                      return kept <= swapped * (1 + 1e-12) && before != batch && twins[before] != batch;
                    });
      }
    }
    nextNodes.back() = network.nodeCount();
    std::swap(firstNodes, nextNodes);
  }
  network.close(limit, firstNodes[relaxation.loadCount() - 1], network.nodeCount());
  return network;
}

}  // namespace

Solution pricedBeams(const Instance& shop, int widestFirstBeam, Context& context) {
  const double bytes = ChargeTables::bytesFor(shop) +
                       PositionRelaxation<ChargeTables>::bytesFor(shop.batchCount(), shop.jobCount);
  if (context.mustStop() || !context.claimMemory(bytes)) return context.solution();
  const Charges charges(shop, context);
  ChargeTables tables(shop, charges, context);
  PositionRelaxation<ChargeTables> relaxation(Steps(shop.batchSizes(), context), tables, context);
  if (context.mustStop()) return context.solution();
  const std::vector<int> twins = earlierTwins(shop);
  std::vector<double> prices = marginalCosts(relaxation, context.best());
  const auto beam = [&](auto& rest, int width) {
    ChargeBound bound{rest, twins};
    return labelDp(charges, bound, context, width);
  };
  Solution solution = pricedSearch(relaxation, prices, {.most = widestFirstBeam}, context, beam);
  if (solution.proof || context.mustStop()) return solution;
  // Many ties swell the network more than the beams, so it gets only so long, and so much memory.
  context.phase(50 * (context.workDone() + kMillisecond), [&] {
    Pricing pricing(Prices(prices, false, context), {}, context);
    relaxation.solve(prices);
    if (context.mustStop()) return;
    pricing.sublimate(networkOf(relaxation, twins, pricing.prices(), context),
                      [&](int first, int second) { return twins[second] == first; });
  });
  return pricedSearch(relaxation, prices, {.first = 256}, context, beam);
}

Solution lagrangian(const Instance& shop, Context& context) {
  startWithBound(shop, context);
  context.heuristic(warmUpWork(shop.batchCount(), context) / 8, [&] { localSearch(shop, context); });
  return pricedBeams(shop, kWidestFirstBeam, context);
}

}  // namespace schedlab::batch_forgetting
