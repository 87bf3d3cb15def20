#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include "common/context.hpp"
#include "common/lanes.hpp"

namespace schedlab {

/// Drops "each item exactly once", at a price for each item. What is left is a shortest path through
/// the states (position, load), where the load is the total whole `size` of the items done.
///
/// `Costs` says what the steps cost. Those of a sequence must add up to no more than its objective.
/// - `step(position, item)` gives a function of `at`, where `at(row)` reads a table at the load before
///   the step. So one formula serves numbers and vectors.
/// - `sizes()` and `bytes()`.
/// - `magnitude()` is at least the sum of the sizes of all terms in a sequence that could be the best.
template <class Costs>
class PositionRelaxation {
 public:
  /// The loads at which an item can take a position.
  struct Loads {
    int first = 0;
    int last = -1;
  };

  static double bytesFor(int itemCount, int totalSize) {
    return (itemCount + 1.0) * ((totalSize + 1.0) * sizeof(double) + itemCount * 1.0 * sizeof(Loads));
  }

  /// Once the context has stopped, here or later, the relaxation means nothing.
  PositionRelaxation(const Costs& costs, Context& context)
      : costs_(costs), context_(context), sizes_(costs.sizes()), count_(countOf(sizes_)) {
    // The first k items weigh at least as much as the k smallest, and so do the last k.
    std::vector<int> least = sizes_;
    std::sort(least.begin(), least.end());
    least.insert(least.begin(), 0);
    std::partial_sum(least.begin(), least.end(), least.begin());
    loadCount_ = least.back() + 1;
    loads_.reserve(count_ * count_);
    for (int position = 0; position < count_ && !context.spend(5 * (count_ + loadCount_)); ++position) {
      toEnd_.emplace_back(loadCount_, kInfinity);
      const int later = count_ - position - 1;
      for (const int size : sizes_) {
        loads_.push_back({std::max(least[position], least[position + 1] - size),
                          least.back() - std::max(least[later + 1], least[later] + size)});
      }
    }
    toEnd_.emplace_back(loadCount_, kInfinity).back() = 0;
  }

  /// Finds the cheapest way to the end from every state, and returns the bound that follows.
  double solve(const std::vector<double>& prices) {
    prices_ = prices;
    const Work before = context_.workDone();
    for (int position = count_ - 1; position >= 0 && !context_.mustStop(); --position) {
      context_.spend(solvePosition(position));
    }
    work_ = context_.workDone() - before;
    double magnitude = costs_.magnitude();
    for (const double price : prices) magnitude += std::abs(price);
    // Each step of a path adds a few roundings of 1e-16 times the magnitude.
    margin_ = 1e-15 * (count_ + 4) * magnitude;
    return totalPrice() + toEnd_[0][0];
  }

  /// How often the cheapest path takes each item. There must be a path.
  std::vector<int> uses() const {
    std::vector<int> uses(count_);
    for (int position = 0, load = 0; position < count_; ++position) {
      const auto isCheapest = [&](int item) {
        return allows(position, item, load) &&
               netCost(position, item, load) + toEnd(position + 1, load + sizes_[item]) ==
                   toEnd(position, load);
      };
      int item = 0;
      while (!isCheapest(item)) ++item;
      ++uses[item];
      load += sizes_[item];
    }
    return uses;
  }

  /// Drops steps that no sequence better than the context's can take, going by the last `solve`.
  void narrow() {
    std::vector<double> fromStart(loadCount_, kInfinity);
    fromStart[0] = 0;
    for (int position = 0; position < count_ && !context_.spend(3 * work_ / count_); ++position) {
      fromStart = narrowPosition(position, fromStart, context_.cutoff() - totalPrice());
    }
  }

  int itemCount() const { return count_; }
  int loadCount() const { return loadCount_; }
  int sizeOf(int item) const { return sizes_[item]; }
  double price(int item) const { return prices_[item]; }
  /// What rounding may have added to a bound.
  double margin() const { return margin_; }
  /// The work of the last `solve`.
  Work work() const { return work_; }
  double bytes() const { return bytesFor(count_, loadCount_ - 1) + costs_.bytes(); }

  Loads loadsOf(int position, int item) const { return loads_[position * count_ + item]; }
  bool allows(int position, int item, int load) const {
    const Loads loads = loadsOf(position, item);
    return loads.first <= load && load <= loads.last;
  }

  double cost(int position, int item, int load) const {
    return costs_.step(position, item)([&](const double* row) { return row[load]; });
  }
  double netCost(int position, int item, int load) const {
    return cost(position, item, load) - prices_[item];
  }

  /// The net cost of the cheapest way to the end.
  double toEnd(int position, int load) const { return toEnd_[position][load]; }

 private:
  double totalPrice() const { return std::accumulate(prices_.begin(), prices_.end(), -margin_); }

  [[gnu::noinline]] Work solvePosition(int position) {
    using Pair = lanes::Vector<double>;
    double* least = toEnd_[position].data();
    std::fill_n(least, loadCount_, kInfinity);
    Work work = loadCount_ / 4 + 2 * count_;
    for (int item = 0; item < count_; ++item) {
      const Loads loads = loadsOf(position, item);
      if (loads.first > loads.last) continue;
      const auto step = costs_.step(position, item);
      const double* after = &toEnd_[position + 1][sizes_[item]];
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
    std::vector<double> next(loadCount_, kInfinity);
    for (int item = 0; item < count_; ++item) {
      const Loads loads = loadsOf(position, item);
      Loads kept{loadCount_, -1};
      for (int load = loads.first; load <= loads.last; ++load) {
        const int after = load + sizes_[item];
        const double sum = fromStart[load] + netCost(position, item, load);
        if (sum + toEnd(position + 1, after) >= limit) continue;
        next[after] = std::min(next[after], sum);
        kept = {std::min(kept.first, load), load};
      }
      loads_[position * count_ + item] = kept;
    }
    return next;
  }

  const Costs& costs_;
  Context& context_;
  std::vector<int> sizes_;
  int count_;
  int loadCount_ = 0;
  /// By position and item.
  std::vector<Loads> loads_;
  /// By position and load.
  std::vector<std::vector<double>> toEnd_;
  std::vector<double> prices_;
  Work work_ = 0;
  double margin_ = 0;
};

}  // namespace schedlab
