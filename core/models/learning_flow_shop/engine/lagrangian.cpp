#include <optional>
#include <utility>

#include "models/learning_flow_shop/engine/first_guess.hpp"
#include "models/learning_flow_shop/engine/guided_search.hpp"
#include "models/learning_flow_shop/solvers.hpp"
#include "search/price_tuner.hpp"

namespace schedlab::learning_flow_shop {
namespace {

/// Each round tunes the prices on a small core of the network, takes a bound from the whole network,
/// looks for a better sequence with a beam, and drops the arcs that the bound rules out. Any beam that
/// is wide enough ends in a proof.
class Lagrangian {
 public:
  Lagrangian(const Instance& shop, const Grid& grid, Context& context)
      : shop_(shop),
        grid_(grid),
        context_(context),
        prices_(marginalCosts(grid, context.best())),
        network_(grid, context) {}

  Solution run() {
    if (context_.mustStop()) return context_.solution();
    whole_.emplace(network_);
    for (int round = 0; playRound(round);) ++round;
    return widenUntilStopped(context_, width_,
                             [&](int width) { return guidedSearch(shop_, *whole_, context_, width); });
  }

 private:
  static constexpr int kPatience = 10;
  static constexpr int kLeastRounds = 3;
  static constexpr int kMostRounds = 10;
  static constexpr double kMostPairedArcs = 4e7;
  /// Three tables of floats, in half of the memory.
  static constexpr double kBytesPerPairedArc = 24;

  double upper() const { return upperIn(grid_, context_); }

  /// Returns whether another round is worth its time.
  bool playRound(int round) {
    const Work start = context_.workDone();
    const double oldValue = value_;
    const std::vector<double> oldPrices = prices_;
    const double promised = tuneOn(round == 0 ? corridor(network_, context_.best(), context_)
                                              : whole_->within(coreLimit_, context_));
    if (!solveWhole()) return false;
    // Prices can fit the core and fail outside it.
    const bool misled = promised - value_ > (upper() - value_) / 4;
    if (value_ < oldValue) {
      prices_ = oldPrices;
      if (!solveWhole()) return false;
    }
    const bool gained = value_ - oldValue > (upper() - value_) / 4;

    const Work workPerWidth = Work{10'000} * shop_.jobCount();
    width_ = static_cast<int>(std::clamp<Work>((context_.workDone() - start) / workPerWidth, 16, 100'000));
    guidedSearch(shop_, *whole_, context_, width_);
    if (!prune(round > 0)) return false;
    // The next core takes in both the paths that this one liked and those that it missed.
    const double liked = std::max(promised, value_);
    coreLimit_ = liked + (upper() - liked) / 4;
    return round + 1 < (misled || gained ? kMostRounds : kLeastRounds);
  }

  /// Returns the value that the core reaches, which is no bound.
  double tuneOn(const Network& core) {
    // A light job can fill a path many times over, so its price has to move gently.
    std::vector<int> sizes(shop_.jobCount());
    for (int job = 0; job < shop_.jobCount(); ++job) sizes[job] = grid_.size(job) + 1;
    PriceTuner tuner(prices_, kPatience, sizes);
    const int steps = 20 + (rule_ ? shop_.jobCount() : 5 * shop_.jobCount() / 2);
    context_.phase(context_.workLeft() / 3, [&] {
      Relaxation relaxation(core);
      for (int step = 0; step < steps && !tuner.settled() && tuner.bestBound() < upper(); ++step) {
        if (context_.countIteration(tuner.stepWork()) || !relaxation.solve(tuner.prices(), context_)) return;
        if (relaxation.value() == kInfinity) return;
        tuner.step(relaxation.value(), relaxation.uses(), upper());
      }
    });
    prices_ = tuner.bestPrices();
    return tuner.bestBound();
  }

  bool solveWhole() {
    if (context_.mustStop() || !whole_->solve(prices_, context_)) return false;
    value_ = whole_->value();
    context_.raiseBound(grid_.boundFrom(value_ - whole_->margin(upper())));
    return !context_.mustStop();
  }

  bool prune(bool mayPair) {
    if (context_.mustStop()) return false;
    Network smaller = whole_->within(upper() + whole_->margin(upper()), context_);
    if (context_.mustStop()) return false;
    whole_.reset();
    network_ = std::move(smaller);
    const double affordable = std::min(kMostPairedArcs, context_.memoryLimit() / kBytesPerPairedArc);
    if (mayPair && !rule_ && network_.flatArcCount() <= affordable) network_.pair(rule_.emplace(grid_));
    whole_.emplace(network_);
    return solveWhole();
  }

  const Instance& shop_;
  const Grid& grid_;
  Context& context_;
  std::vector<double> prices_;
  std::optional<PairRule> rule_;
  /// It holds every optimal sequence.
  Network network_;
  std::optional<Relaxation> whole_;
  double value_ = -kInfinity;
  /// The next core holds the paths up to this value.
  double coreLimit_ = 0;
  int width_ = 1;
};

}  // namespace

Solution lagrangian(const Instance& shop, Context& context) {
  const std::optional<Grid> grid = Grid::fit(shop, context.memoryLimit());
  if (!grid) return labelSearch(shop, context);
  const double jobs = shop.jobCount();
  warmUp(shop, context, std::min(200 * jobs * jobs * jobs, static_cast<double>(context.workLeft()) / 4));
  if (context.mustStop()) return context.solution();
  return Lagrangian(shop, *grid, context).run();
}

}  // namespace schedlab::learning_flow_shop
