#include "models/batch_tardiness/engine/prefix_search.hpp"

#include <algorithm>

#include "models/batch_tardiness/evaluator.hpp"
#include "search/label_dp.hpp"

namespace schedlab::batch_tardiness {
namespace {

/// Both the model and the bound of the programme.
class PricedPrefixes {
 public:
  struct State : Evaluator::State {
    int last = -1;
    int slot = 0;
    double prices = 0;
  };

  PricedPrefixes(const Instance& instance, const Dominance& dominance, const Grid& grid, const Prices& prices,
                 Context& context)
      : evaluator_(instance),
        instance_(instance),
        dominance_(dominance),
        grid_(grid),
        prices_(prices),
        context_(context),
        windows_(size(), {grid.lastSlot(), -1}),
        predecessors_(size()),
        left_(size()) {
    for (int slot = 1; slot <= grid.lastSlot() && !context.spend(5 + 2 * countOf(grid.endingAt(slot)));
         ++slot) {
      for (const int batch : grid.endingAt(slot)) {
        const int start = slot - grid.lengths()[batch];
        windows_[batch] = {std::min(windows_[batch].first, start), start};
      }
    }
    // A batch's nearest predecessors are the likeliest to be left.
    const Sequence latestFirst = sortedBy(size(), [&](int batch) { return -dominance.earliestEnd(batch); });
    for (int batch = 0; batch < size() && !context.spend(6 * size()); ++batch) {
      for (const int other : latestFirst) {
        if (dominance.precedes(other, batch)) predecessors_[batch].push_back(other);
      }
    }
  }

  int size() const { return instance_.size(); }
  Work stepWork() const { return instance_.costWork(); }
  static State start() { return {}; }

  void extend(const State& from, int batch, int position, State& to) const {
    evaluator_.extend(from, batch, position, to);
    to.last = batch;
    to.slot = from.slot + grid_.lengths()[batch];
    to.prices = from.prices + prices_.values()[batch];
  }

  /// The rule for neighbours looks at the last batch, so orders that tie but end differently both stay.
  static double excess(const State& first, const State& second, int /*count*/) {
    if (first.last == second.last) return first.cost - second.cost;
    return first.cost < second.cost * (1 - 1e-11) ? 0 : kInfinity;
  }

  Work enter(const Sequence& rest) {
    std::fill(left_.begin(), left_.end(), 0);
    lastStart_ = nextLastStart_ = grid_.lastSlot();
    for (const int batch : rest) {
      left_[batch] = 1;
      nextLastStart_ = std::min(nextLastStart_, std::max(lastStart_, windows_[batch].second));
      lastStart_ = std::min(lastStart_, windows_[batch].second);
    }
    return 5 * size();
  }

  bool allows(const State& state, int batch) const {
    const auto [first, last] = windows_[batch];
    if (state.slot < first || state.slot > last) return false;
    if (state.slot + grid_.lengths()[batch] > (last == lastStart_ ? nextLastStart_ : lastStart_))
      return false;
    const Sequence& before = predecessors_[batch];
    return std::none_of(before.begin(), before.end(), [&](int other) { return left_[other] != 0; });
  }

  double of(const State& state) const {
    return std::max(state.cost, prices_.bound(state.cost - state.prices + grid_.restFrom(state.slot)));
  }
  double ofChild(const State& parent, int batch, const State& child) const {
    const double bound = of(child);
    const bool settled = bound >= context_.cutoff() || parent.last < 0;
    if (settled || dominance_.mayFollow(parent.last, batch, child.units)) return bound;
    return kInfinity;
  }
  double bytes() const { return grid_.bytes(); }

 private:
  Evaluator evaluator_;
  const Instance& instance_;
  const Dominance& dominance_;
  const Grid& grid_;
  const Prices& prices_;
  const Context& context_;
  /// By batch: the first and the last slot at which the grid still lets it start.
  std::vector<std::pair<int, int>> windows_;
  std::vector<Sequence> predecessors_;

  std::vector<char> left_;
  /// The two soonest of the last starts of the batches left.
  int lastStart_ = 0;
  int nextLastStart_ = 0;
};

}  // namespace

void searchPrefixes(const Instance& instance, const Dominance& dominance, const Grid& grid,
                    const Prices& prices, Context& context) {
  PricedPrefixes prefixes(instance, dominance, grid, prices, context);
  // The full search grows quickly with the gap, so a beam looks for a better sequence first.
  constexpr int kBeamWidth = 200;
  labelDp(prefixes, prefixes, context, kBeamWidth);
  if (!context.mustStop()) labelDp(prefixes, prefixes, context);
}

}  // namespace schedlab::batch_tardiness
