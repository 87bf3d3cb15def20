#include "models/batch_forgetting/engine/charges.hpp"
#include "models/batch_forgetting/solvers.hpp"
#include "search/label_dp.hpp"
#include "search/priced_search.hpp"

namespace schedlab::batch_forgetting {
namespace {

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
  std::vector<int> sizes() const { return shop_.batchSizes(); }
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

  PricedRest<ChargeTables>& rest;
  const std::vector<int>& twins;
  const Sequence* left = nullptr;
};

}  // namespace

Solution pricedBeams(const Instance& shop, Context& context) {
  const double bytes = ChargeTables::bytesFor(shop) +
                       PositionRelaxation<ChargeTables>::bytesFor(shop.batchCount(), shop.jobCount);
  if (context.mustStop() || !context.claimMemory(bytes)) return context.solution();
  const Charges charges(shop, context);
  ChargeTables tables(shop, charges, context);
  if (context.mustStop()) return context.solution();
  const std::vector<int> twins = earlierTwins(shop);
  return pricedSearch(tables, context, [&](auto& rest, int width) {
    ChargeBound bound{rest, twins};
    return labelDp(charges, bound, context, width);
  });
}

Solution lagrangian(const Instance& shop, Context& context) {
  startWithBound(shop, context);
  context.heuristic(warmUpWork(shop.batchCount(), context), [&] { localSearch(shop, context); });
  return pricedBeams(shop, context);
}

}  // namespace schedlab::batch_forgetting
