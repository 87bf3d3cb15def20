#include <cmath>
#include <optional>
#include <utility>

#include "models/learning_flow_shop/engine/first_guess.hpp"
#include "models/learning_flow_shop/engine/guided_search.hpp"
#include "models/learning_flow_shop/solvers.hpp"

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
        pricing_(marginalCosts(grid, context.best()), context),
        network_(grid, context) {}

  Solution run() {
    if (context_.mustStop()) return context_.solution();
    whole_.emplace(network_);
    for (int round = 0; playRound(round);) ++round;
    // Most proofs fit the first width. Where the best sequence is too dear, a width keeps the labels in
    // bounds, and those that it drops often turn out to be dearer than the optimum.
    return widenUntilStopped(context_, 160 * shop_.jobCount(), [&](int width) {
      return guidedSearch(shop_, *whole_, pricing_, context_, width);
    });
  }

 private:
  static constexpr int kMostRounds = 10;
  static constexpr double kMostPairedArcs = 8e7;
  /// Three tables of floats, in half of the memory.
  static constexpr double kBytesPerPairedArc = 24;

  double upper() const { return upperIn(grid_, context_); }

  /// Returns whether another round is worth its time.
  bool playRound(int round) {
    const Work start = context_.workDone();
    const double oldValue = value_;
    const std::vector<double> oldPrices = pricing_.prices();
    const double promised = round == 0 ? tuneOn(corridor(network_, context_.best(), context_), 30)
                                       : tuneOn(whole_->within(coreLimit_, context_), rule_ ? 16 : 12);
    if (!solveWhole()) return false;
    // Prices can fit the core and fail outside it.
    const bool misled = promised - value_ > (upper() - value_) / 4;
    if (value_ < oldValue) {
      pricing_.setPrices(oldPrices);
      if (!solveWhole()) return false;
    }
    const bool gained = round > 0 && value_ - oldValue > (upper() - value_) / 4;

    improve(context_.workDone() - start, round > 0);
    const bool wasPaired = rule_.has_value();
    if (!prune(!misled && round > 0)) return false;
    // The next core takes in both the paths that this one liked and those that it missed.
    const double liked = std::max(promised, value_);
    coreLimit_ = liked + (upper() - liked) * 0.15;
    return round + 1 < kMostRounds && (round == 0 || misled || gained || wasPaired != rule_.has_value());
  }

  /// Spends a part of a round's work on a better sequence.
  void improve(Work work, bool pruned) {
    const Work workPerWidth = static_cast<Work>(pruned ? 8000 : 80000) * shop_.jobCount();
    const auto width = static_cast<int>(std::clamp<Work>(work / workPerWidth, 16, 100'000));
    guidedSearch(shop_, *whole_, pricing_, context_, width, kInfinity);
    context_.heuristic(work / 6, [&] { localSearch(shop_, context_); });
  }

  /// Returns the value that the core reaches, which is no bound.
  double tuneOn(const Network& core, int steps) {
    double value = -kInfinity;
    context_.phase(context_.workLeft() / 3,
                   [&] { value = pricing_.tuneOn(core, std::min(steps, shop_.jobCount())); });
    return value;
  }

  bool solveWhole() {
    if (context_.mustStop() || !whole_->solve(pricing_.prices(), context_)) return false;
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
  Pricing pricing_;
  std::optional<PairRule> rule_;
  /// It holds every optimal sequence.
  Network network_;
  std::optional<Relaxation> whole_;
  double value_ = -kInfinity;
  /// The next core holds the paths up to this value.
  double coreLimit_ = 0;
};

}  // namespace

Solution lagrangian(const Instance& shop, Context& context) {
  const double jobs = shop.jobCount();
  // The more jobs, the more the search gains from a fine grid.
  const double arcs = std::min(40 * std::pow(jobs, 4), 5e8);
  const std::optional<Grid> grid = Grid::fit(shop, context.memoryLimit(), arcs);
  if (!grid) return labelSearch(shop, context);
  warmUp(shop, context, std::min(150 * jobs * jobs * jobs, static_cast<double>(context.workLeft()) / 4));
  if (context.mustStop()) return context.solution();
  return Lagrangian(shop, *grid, context).run();
}

}  // namespace schedlab::learning_flow_shop
