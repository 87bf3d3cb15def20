#include <optional>
#include <utility>

#include "learning_flow_shop/first_guess.hpp"
#include "learning_flow_shop/guided_search.hpp"
#include "learning_flow_shop/solvers.hpp"
#include "search/label_dp.hpp"
#include "search/price_tuner.hpp"

namespace schedlab::learning_flow_shop {
namespace {

class Lagrangian {
 public:
  Lagrangian(const Instance& shop, const Grid& grid, Context& context)
      : shop_(shop),
        grid_(grid),
        context_(context),
        prices_(marginalCosts(grid, context.best())),
        whole_(Network(grid, context)) {}

  Solution run() {
    Network core = corridor(whole_.network(), context_.best(), context_);
    double share = 0.35;
    int width = 0;
    for (bool gaining = true; gaining && !context_.stopped();) {
      const Work before = context_.workDone();
      const std::vector<double> oldPrices = prices_;
      const double oldValue = value_;
      tune(Relaxation(std::move(core)));
      if (!solve()) break;
      if (value_ < oldValue) {
        prices_ = oldPrices;
        if (!solve()) break;
      }
      const bool promised = coreValue_ - oldValue > 0.03 * (upper() - oldValue);
      if (coreValue_ - value_ > 0.5 * (coreValue_ - oldValue)) share = std::min(1.0, share * 1.5);
      gaining = (promised || oldValue == -kInfinity) && ++rounds_ < 12;
      width = static_cast<int>(
          std::clamp<Work>((context_.workDone() - before) / (15000 * shop_.jobCount()), 16, 1 << 20));
      guidedSearch(shop_, whole_, context_, width);
      if (context_.stopped()) break;
      context_.phase((context_.workDone() - before) / 10, [&] { localSearch(shop_, context_); });
      if (!prune()) break;
      context_.phase((context_.workDone() - before) / 2,
                     [&] { guidedSearch(shop_, whole_, context_, kFullWidth); });
      if (context_.stopped()) break;
      if (gaining) core = whole_.within(value_ + share * (upper() - value_), context_);
    }
    while (!context_.stopped()) {
      width = width < kFullWidth / 8 ? 8 * width : kFullWidth;
      guidedSearch(shop_, whole_, context_, width);
    }
    return context_.solution();
  }

 private:
  double upper() const { return context_.bestObjective() / grid_.costUnit(); }

  void tune(Relaxation core) {
    PriceTuner tuner(prices_);
    int step = 0;
    for (int most = (rule_ ? 2 : 4) * shop_.jobCount() + 20; step < most && !tuner.settled(); ++step) {
      if (context_.countIteration(0) || !core.solve(tuner.prices(), context_)) return;
      if (core.value() == kInfinity) break;
      tuner.step(core.value(), core.uses(), upper());
      if (core.value() >= upper() - core.margin(upper())) break;
    }
    prices_ = tuner.bestPrices();
    coreValue_ = tuner.bestBound();
  }

  bool solve() {
    if (!whole_.solve(prices_, context_)) return false;
    value_ = whole_.value();
    context_.raiseBound(boundFrom(grid_, value_, whole_.margin(upper())));
    return !context_.stopped();
  }

  bool prune() {
    Network network = whole_.within(upper() + whole_.margin(upper()), context_);
    if (context_.stopped()) return false;
    if (!rule_ && network.flatArcCount() < std::min(4e7, context_.memoryLimit() / 24))
      network.pair(rule_.emplace(grid_));
    whole_ = Relaxation(std::move(network));
    return solve();
  }

  const Instance& shop_;
  const Grid& grid_;
  Context& context_;
  std::vector<double> prices_;
  std::optional<PairRule> rule_;
  Relaxation whole_;
  double value_ = -kInfinity;
  double coreValue_ = -kInfinity;
  int rounds_ = 0;
};

}  // namespace

Solution lagrangian(const Instance& shop, Context& context) {
  warmUp(shop, context);
  if (context.stopped()) return context.solution();
  const std::optional<Grid> grid = Grid::fit(shop, context.memoryLimit());
  if (!grid) return labelSearch(shop, context);
  return Lagrangian(shop, *grid, context).run();
}

}  // namespace schedlab::learning_flow_shop
