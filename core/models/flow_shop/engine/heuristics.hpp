#pragma once

#include <algorithm>
#include <memory>

#include "models/flow_shop/engine/search.hpp"

namespace schedlab::flow_shop {

/// Beam search and iterated greedy, which suit different shapes of instance and feed each other. They get
/// about the same work in each round, and rounds double in length. The beam makes whole passes. With many
/// jobs, up to twice as much goes to refining the best sequence.
class Heuristics {
 public:
  Heuristics(const Instance& shop, Context& context)
      : context_(context),
        beam_(makeBeamSearch(shop, context)),
        greedy_(makeIteratedGreedy(shop, context)),
        refinersShare_(std::clamp((shop.jobCount() - 40) / 30.0, 0.0, 2.0)),
        refiner_(refinersShare_ > 0 ? makeBeamRefiner(shop, context) : nullptr) {}

  /// Works for a stint at most, and not at all only if neither has more to try.
  void resume(Work stint) {
    const Work before = context_.workDone();
    do {
      if (beamGoesOn_ && (beam_->isInPass() || beam_->workOfNextPass() <= static_cast<double>(round_))) {
        context_.phase(stint, [&] { beamGoesOn_ = beam_->resume(); });
      } else if (owedToGreedy_ > 0) {
        context_.phase(std::min(stint, owedToGreedy_), [&] { greedyGoesOn_ = greedy_->resume(); });
        owedToGreedy_ = greedyGoesOn_ ? owedToGreedy_ - (context_.workDone() - before) : 0;
      } else if (owedToRefiner_ > 0) {
        context_.phase(std::min(stint, owedToRefiner_), [&] { refiner_->resume(); });
        owedToRefiner_ -= context_.workDone() - before;
      } else {
        owedToGreedy_ = round_ = std::min(2 * round_, kEndlessWork / 2);
        owedToRefiner_ = static_cast<Work>(refinersShare_ * static_cast<double>(round_));
      }
    } while (context_.workDone() == before && haveMoreToTry() && !context_.mustStop());
  }

  bool haveMoreToTry() const { return beamGoesOn_ || greedyGoesOn_; }
  const BeamPasses& beam() const { return *beam_; }

 private:
  Context& context_;
  std::unique_ptr<BeamPasses> beam_;
  std::unique_ptr<Search> greedy_;
  double refinersShare_;
  std::unique_ptr<Search> refiner_;
  Work round_ = kMillisecond / 16;
  Work owedToGreedy_ = round_;
  Work owedToRefiner_ = 0;
  bool beamGoesOn_ = true;
  bool greedyGoesOn_ = true;
};

}  // namespace schedlab::flow_shop
