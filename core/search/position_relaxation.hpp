#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include "common/context.hpp"
#include "common/lanes.hpp"
#include "search/steps.hpp"

namespace schedlab {

/// Drops "each item exactly once", at a price for each item. What is left is a shortest path through
/// the states (position, load), where the load is the total whole `size` of the items done.
///
/// `Costs` says what the steps cost. Those of a sequence must add up to no more than its objective.
/// - `step(position, item)` gives a function of `at`, where `at(row)` reads a table at the load before
///   the step. So one formula serves numbers and vectors.
/// - `bytes()`, and perhaps `update(steps)`, which fits the costs to the steps that are left.
/// - `magnitude()` is at least the sum of the sizes of all terms in a sequence that could be the best.
template <class Costs>
class PositionRelaxation : public Steps {
 public:
  static double bytesFor(int itemCount, int totalSize) {
    return (itemCount + 1.0) * ((totalSize + 1.0) * sizeof(double) + itemCount * 1.0 * sizeof(Loads));
  }

  /// Once the context has stopped, here or later, the relaxation means nothing.
  PositionRelaxation(Steps steps, Costs& costs, Context& context)
      : Steps(std::move(steps)), costs_(costs), context_(context) {
    for (int position = 0; position < itemCount() && !context.spend(5 * loadCount()); ++position) {
      toEnd_.emplace_back(loadCount(), kInfinity);
    }
    toEnd_.emplace_back(loadCount(), kInfinity).back() = 0;
    fitCosts();
  }

  /// Finds the cheapest way to the end from every state, and returns the bound that follows.
  double solve(const std::vector<double>& prices) {
    prices_ = prices;
    const Work before = context_.workDone();
    for (int position = itemCount() - 1; position >= 0 && !context_.mustStop(); --position) {
      context_.spend(solvePosition(position));
    }
    work_ = context_.workDone() - before;
    double magnitude = costs_.magnitude();
    for (const double price : prices) magnitude += std::abs(price);
    // Each step of a path adds a few roundings of 1e-16 times the magnitude.
    margin_ = 1e-15 * (itemCount() + 4) * magnitude;
    return totalPrice() + toEnd_[0][0];
  }

  /// How often the cheapest path takes each item. There must be a path.
  std::vector<int> uses() const {
    std::vector<int> uses(itemCount());
    for (int position = 0, load = 0; position < itemCount(); ++position) {
      const auto isCheapest = [&](int item) {
        return allows(position, item, load) &&
               netCost(position, item, load) + toEnd(position + 1, load + sizeOf(item)) ==
                   toEnd(position, load);
      };
      int item = 0;
      while (!isCheapest(item)) ++item;
      ++uses[item];
      load += sizeOf(item);
    }
    return uses;
  }

  /// Drops steps that no sequence better than the context's can take, going by the last `solve`.
  void narrow() {
    std::vector<double> fromStart(loadCount(), kInfinity);
    fromStart[0] = 0;
    for (int position = 0; position < itemCount() && !context_.spend(3 * work_ / itemCount()); ++position) {
      fromStart = narrowPosition(position, fromStart, context_.cutoff() - totalPrice());
    }
    fitCosts();
  }

  double price(int item) const { return prices_[item]; }
  /// What rounding may have added to a bound.
  double margin() const { return margin_; }
  /// The work of the last `solve`.
  Work work() const { return work_; }
  double bytes() const { return bytesFor(itemCount(), loadCount() - 1) + costs_.bytes(); }

  double cost(int position, int item, int load) const {
    return costs_.step(position, item)([&](const double* row) { return row[load]; });
  }
  double netCost(int position, int item, int load) const {
    return cost(position, item, load) - prices_[item];
  }

  /// The net cost of the cheapest way to the end.
  double toEnd(int position, int load) const { return toEnd_[position][load]; }

 private:
  void fitCosts() {
    if constexpr (requires { costs_.update(*this); }) {
      if (!context_.mustStop()) costs_.update(*this);
    }
  }

  double totalPrice() const { return std::accumulate(prices_.begin(), prices_.end(), -margin_); }

  [[gnu::noinline]] Work solvePosition(int position) {
    using Pair = lanes::Vector<double>;
    double* least = toEnd_[position].data();
    std::fill_n(least, loadCount(), kInfinity);
    Work work = loadCount() / 4 + 2 * itemCount();
    for (int item = 0; item < itemCount(); ++item) {
      const Loads loads = loadsOf(position, item);
      if (loads.first > loads.last) continue;
      const auto step = costs_.step(position, item);
      const double* after = &toEnd_[position + 1][sizeOf(item)];
      const double price = prices_[item];
      int load = loads.first;
      for (; load < loads.last; load += 2) {
        const auto at = [load](const double* row) { return lanes::load<Pair>(row + load); };
        lanes::store(least + load, lanes::min<Pair>(at(least), step(at) - price + at(after)));
      }
      if (load == loads.last)
        least[load] = std::min(least[load], netCost(position, item, load) + after[load]);
      work += (loads.last - loads.first) * 3 / 4 + 10;
    }
    return work;
  }

  /// Takes the cheapest ways to the states of a position, and returns those to the next.
  [[gnu::noinline]] std::vector<double> narrowPosition(int position, const std::vector<double>& fromStart,
                                                       double limit) {
    std::vector<double> next(loadCount(), kInfinity);
    for (int item = 0; item < itemCount(); ++item) {
      const Loads loads = loadsOf(position, item);
      Loads kept{loadCount(), -1};
      for (int load = loads.first; load <= loads.last; ++load) {
        const int after = load + sizeOf(item);
        const double sum = fromStart[load] + netCost(position, item, load);
        if (sum + toEnd(position + 1, after) >= limit) continue;
        next[after] = std::min(next[after], sum);
        kept = {std::min(kept.first, load), load};
      }
      keepOnly(position, item, kept);
    }
    return next;
  }

  Costs& costs_;
  Context& context_;
  /// By position and load.
  std::vector<std::vector<double>> toEnd_;
  std::vector<double> prices_;
  Work work_ = 0;
  double margin_ = 0;
};

}  // namespace schedlab
