#pragma once

#include <algorithm>
#include <memory>

#include "models/flow_shop/engine/search.hpp"

namespace schedlab::flow_shop {

/// Work that a search is owed, and gets a stint at a time.
class Allowance {
 public:
  void grant(Work work) { left_ = work; }
  bool isOpen() const { return left_ > 0; }

  /// `search` takes the length of its stint, and returns false to give up the rest.
  template <class Stint>
  void spendOn(Context& context, Stint search) {
    const Work before = context.workDone();
    left_ = search(std::min(left_, kStint)) ? left_ - std::max<Work>(context.workDone() - before, 1) : 0;
  }

 private:
  Work left_ = 0;
};

/// Beam search and iterated greedy, which suit different shapes of instance and feed each other.
class Heuristics {
 public:
  Heuristics(const Instance& shop, Context& context)
      : context_(context), beam_(makeBeamSearch(shop, context)), greedy_(makeIteratedGreedy(shop, context)) {}

  /// Gives each about this much work. The beam makes whole passes.
  void beginRound(Work work) {
    round_ = static_cast<double>(work);
    greedyAllowance_.grant(work);
  }

  /// One stint. False, with nothing done, once the round is over.
  bool resume() {
    if (beamGoesOn_ && (beam_->isInPass() || beam_->workOfNextPass() <= round_)) {
      context_.phase(kStint, [&] { beamGoesOn_ = beam_->resume(); });
      return true;
    }
    if (!greedyAllowance_.isOpen()) return false;
    greedyAllowance_.spendOn(context_, [&](Work stint) {
      context_.phase(stint, [&] { greedyGoesOn_ = greedy_->resume(); });
      return greedyGoesOn_;
    });
    return true;
  }

  bool haveMoreToTry() const { return beamGoesOn_ || greedyGoesOn_; }
  const BeamPasses& beam() const { return *beam_; }

 private:
  Context& context_;
  std::unique_ptr<BeamPasses> beam_;
  std::unique_ptr<Search> greedy_;
  double round_ = -1;
  Allowance greedyAllowance_;
  bool beamGoesOn_ = true;
  bool greedyGoesOn_ = true;
};

}  // namespace schedlab::flow_shop
