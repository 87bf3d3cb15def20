#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "common/catalog.hpp"
#include "search/patience.hpp"
#include "search/prefix_model.hpp"

namespace schedlab {

inline SolverInfo localSearchInfo() {
  return {.id = "iterated-local-search",
          .name = say("search.iteratedLocalSearch.name"),
          .summary = say("search.iteratedLocalSearch.summary"),
          .credit = "Lourenço, Martin and Stützle (2003)"};
}

/// Up to this distance, an item tries every position.
constexpr int kReach = 24;

/// Iterated local search with moves and swaps, from the context's best sequence. Items move by up to
/// `farthest` positions at once.
///
/// A model can turn most changes down sooner. `follow(sequence, states)` shows it the current order, and
/// `guessExcess(state, count)` estimates how much dearer that ends after another order of its first items.
template <ComparablePrefixModel M>
class LocalSearch {
 public:
  LocalSearch(const M& model, Context& context, int farthest)
      : model_(model),
        context_(context),
        size_(model.size()),
        farthest_(std::min(farthest, size_)),
        sequence_(context.best()),
        states_(size_ + 1, model.start()),
        trial_(model.start()),
        spare_(model.start()),
        restless_(size_, true) {}

  Solution run() {
    restate(0);
    descend();
    Sequence accepted = sequence_;
    double acceptedCost = cost();
    double typicalRise = 0;
    for (std::int64_t fruitless = 0; size_ > 1 && fruitless < patienceFor(size_); ++fruitless) {
      if (context_.countIteration(size_)) break;
      const double bestBefore = context_.bestObjective();
      const int first = kick();
      descend();
      if (context_.bestObjective() < bestBefore) fruitless = 0;
      // A worse order is sometimes kept, on a scale that is learnt from the instance itself.
      const double rise = cost() - acceptedCost;
      if (rise > 0) typicalRise += (rise - typicalRise) / 32;
      if (rise <= kAcceptance * typicalRise * context_.random().unit()) {
        accepted = sequence_;
        acceptedCost = cost();
      } else {
        const auto differs =
            std::mismatch(accepted.begin(), accepted.begin() + first, sequence_.begin()).first;
        sequence_ = accepted;
        restate(static_cast<int>(differs - accepted.begin()));
      }
    }
    return context_.solution();
  }

 private:
  using State = typename M::State;

  static constexpr bool kGuesses = requires(const M& model, const State& state) {
    model.guessExcess(state, 0);
  };
  static constexpr double kAcceptance = 0.3;

  double cost() const { return states_[size_].cost; }

  void restate(int from) {
    for (int at = from; at < size_; ++at) model_.extend(states_[at], sequence_[at], at, states_[at + 1]);
    context_.spend((size_ - from) * model_.stepWork());
    if constexpr (kGuesses) context_.spend(model_.follow(sequence_, states_));
  }

  /// Whether the sequence, changed from `first` to `last`, beats the one that the states describe.
  /// Past the change both hold the same items, so `excess` usually settles it early.
  bool isBetter(int first, int last) {
    const double margin = 100 * toleranceAt(cost());
    model_.extend(states_[first], sequence_[first], first, trial_);
    int done = first + 1;
    double verdict = 0;
    for (; done < size_; ++done) {
      if (done > last) {
        if (model_.excess(states_[done], trial_, done) <= margin) verdict = 1;
        if (verdict == 0 && model_.excess(trial_, states_[done], done) < -margin) verdict = -1;
        if constexpr (kGuesses) {
          if (done == last + 1 && model_.guessExcess(trial_, done) >= -margin) verdict = 1;
        }
        if (verdict != 0) break;
      }
      model_.extend(trial_, sequence_[done], done, spare_);
      std::swap(trial_, spare_);
    }
    context_.spend((done - first + 3) * model_.stepWork());
    return verdict == 0 ? trial_.cost < cost() - margin : verdict < 0;
  }

  bool tryChanges(int from, int to) {
    const auto [first, last] = std::minmax(from, to);
    relocate(sequence_, from, to);
    if (isBetter(first, last)) return true;
    relocate(sequence_, to, from);
    if (last == first + 1) return false;
    std::swap(sequence_[from], sequence_[to]);
    if (isBetter(first, last)) return true;
    std::swap(sequence_[from], sequence_[to]);
    return false;
  }

  /// Beyond the reach, a few distances stand for all: near moves find the exact place later.
  int after(int distance) {
    const bool sparse = distance >= kReach && distance < farthest_;
    return distance + 1 + (sparse ? context_.random().below(distance / 2) : 0);
  }

  bool improveAround(int from) {
    for (int distance = 1; distance <= farthest_ && !context_.mustStop(); distance = after(distance)) {
      for (const int to : {from - distance, from + distance}) {
        if (to < 0 || to >= size_ || !tryChanges(from, to)) continue;
        restate(std::min(from, to));
        wake(from);
        wake(to);
        return true;
      }
    }
    return false;
  }

  /// Only items next to a change are worth another look.
  void wake(int position) {
    for (int at = std::max(position - 1, 0); at <= std::min(position + 1, size_ - 1); ++at) {
      restless_[sequence_[at]] = true;
    }
  }

  void descend() {
    for (bool improved = true; improved && !context_.mustStop();) {
      improved = false;
      for (int position = 0; position < size_ && !context_.mustStop(); ++position) {
        if (!restless_[sequence_[position]]) continue;
        restless_[sequence_[position]] = false;
        improved = improveAround(position) || improved;
      }
      if (cost() < context_.cutoff()) context_.improve(sequence_);
    }
  }

  /// Makes a few random moves in one stretch of the sequence, and returns where the stretch starts.
  int kick() {
    Random& random = context_.random();
    const int length = std::min(size_, random.between(4, 2 * kReach));
    const int first = random.below(size_ - length + 1);
    for (int moves = random.between(2, 6); moves > 0; --moves) {
      const int from = first + random.below(length);
      const int to = first + random.below(length);
      relocate(sequence_, from, to);
      wake(from);
      wake(to);
    }
    restate(first);
    return first;
  }

  const M& model_;
  Context& context_;
  int size_;
  int farthest_;
  Sequence sequence_;
  std::vector<State> states_;
  State trial_;
  State spare_;
  std::vector<bool> restless_;
};

/// Improves the context's best sequence, so one must have been offered.
template <ComparablePrefixModel M>
Solution iteratedLocalSearch(const M& model, Context& context, int farthest = kReach) {
  return LocalSearch<M>(model, context, farthest).run();
}

}  // namespace schedlab
