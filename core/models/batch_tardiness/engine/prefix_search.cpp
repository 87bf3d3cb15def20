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

  PricedPrefixes(const Instance& instance, const Dominance& dominance, const Grid& grid, const Prices& prices)
      : evaluator_(instance), instance_(instance), dominance_(dominance), grid_(grid), prices_(prices) {}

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
    rest_ = &rest;
    return 60 * countOf(rest);
  }

  bool allows(const State& state, int batch) const {
    const auto precedes = [&](int other) { return dominance_.precedes(other, batch); };
    const int units = state.units + instance_.batches[batch].size;
    return units >= dominance_.earliestEnd(batch) && std::none_of(rest_->begin(), rest_->end(), precedes) &&
           (state.last < 0 || dominance_.mayFollow(state.last, batch, units));
  }

  double of(const State& state) const {
    return std::max(state.cost, prices_.bound(state.cost - state.prices + grid_.restFrom(state.slot)));
  }
  double ofChild(const State& /*parent*/, int /*batch*/, const State& child) const { return of(child); }
  double bytes() const { return grid_.bytes(); }

 private:
  Evaluator evaluator_;
  const Instance& instance_;
  const Dominance& dominance_;
  const Grid& grid_;
  const Prices& prices_;
  const Sequence* rest_ = nullptr;
};

}  // namespace

void searchPrefixes(const Instance& instance, const Dominance& dominance, const Grid& grid,
                    const Prices& prices, Context& context) {
  PricedPrefixes prefixes(instance, dominance, grid, prices);
  // The full search grows quickly with the gap, so a beam looks for a better sequence first.
  constexpr int kBeamWidth = 200;
  labelDp(prefixes, prefixes, context, kBeamWidth);
  if (!context.mustStop()) labelDp(prefixes, prefixes, context);
}

}  // namespace schedlab::batch_tardiness
