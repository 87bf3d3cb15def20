#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <vector>

#include "models/learning_flow_shop/engine/candidates.hpp"
#include "models/learning_flow_shop/engine/machine_bound.hpp"
#include "models/learning_flow_shop/engine/ration.hpp"
#include "models/learning_flow_shop/engine/share_tuner.hpp"
#include "models/learning_flow_shop/evaluator.hpp"
#include "search/label_layer.hpp"

namespace schedlab::learning_flow_shop {

/// The evaluator, which also hands a prefix's shares on to its children.
class ShareWalk : public Evaluator {
 public:
  struct State : Evaluator::State {
    /// Where the bound keeps the shares: those of the prefix's set if it is tuned, or else its parent's.
    int shares = -1;
    bool tuned = false;
  };

  using Evaluator::Evaluator;

  State start() const { return {Evaluator::start()}; }

  void extend(const State& from, int job, int position, State& to) const {
    Evaluator::extend(from, job, position, to);
    to.shares = from.shares;
  }
};

/// Tunes shares for one label of a set after another, starting from its parent's, until one survives. Each
/// cut bounds all labels of the set, and the last one their children too. An object serves one run of the DP.
class ShareBound {
 public:
  using State = ShareWalk::State;
  using Labels = std::vector<Label<State>*>;

  static bool suits(const Instance& shop);

  /// With a ration, it drops the labels that reach its ceiling.
  ShareBound(const Instance& shop, const Context& context, std::optional<Ration> ration = {});

  Work enter(const Sequence& rest);
  Work sift(const Sequence& rest, const Labels& labels);

  double of(const State& state) const { return machines_.of(state); }
  bool allows(const State& /*state*/, int job) const { return candidates_.contains(job); }
  double ofChild(const State& state, int job, const State& child);

  double leastDropped() const { return ration_ ? ration_->ceiling() : kInfinity; }
  double bytes() const { return 1.05 * static_cast<double>(parents_.size() + own_.size()); }

 private:
  double goal() const { return std::min(leastDropped(), context_.cutoff()); }
  double valueOf(const State& state) const;
  Work tune(const State& state);
  void keepShares(const Labels& labels);

  const Instance& shop_;
  const Context& context_;
  std::optional<Ration> ration_;
  /// What rounding can add to a cut: a share of it, and an amount.
  double margin_;
  double underflow_ = 0;
  ShareTuner tuner_;
  Cut cut_;
  /// It is in double precision, so it alone can settle ties.
  MachineBound machines_;
  Candidates candidates_;

  int jobsLeft_ = 0;
  /// The shares of the last layer's sets and of this one's.
  std::deque<std::uint8_t> parents_;
  std::deque<std::uint8_t> own_;
  std::vector<std::uint8_t> shares_;
};

}  // namespace schedlab::learning_flow_shop
