#pragma once

#include <memory>
#include <optional>

#include "common/model.hpp"

namespace schedlab {

/// One call of a solver on one worker. In a team, a solver that cooperates pauses between its turns, so that
/// the worker can hear from the others. Any other runs to its end in the first slice.
class Run {
 public:
  /// The model and the data must outlive it. `start` takes the place of `settings.start`.
  Run(const Model& model, const InstanceData& data, const Settings& settings, Listener listener = {},
      const std::optional<Order>& start = {});
  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;

  /// Works for a few milliseconds, or to the end, which gives the outcome.
  std::optional<Outcome> advance();
  /// The last slice found nothing to do but wait for the others.
  bool isIdle() const { return idle_; }

  /// Takes another worker's solution, which may be empty, and bound.
  void hear(const Sequence& solution, double bound);
  Team& team() { return context_.team(); }
  const Report& report() { return updated(context_.progress()); }

 private:
  Values choose(const Settings& settings);
  Solution takeTurns();
  Solution runSolver(int solver);
  Solution guarded(const std::function<Solution()>& method);
  Outcome outcomeOf(Solution solution);
  const Report& updated(const Progress& progress);

  const Model& model_;
  Listener listener_;
  /// It must outlive the context, which holds a paused solver.
  std::unique_ptr<Problem> problem_;
  Context context_;
  Report report_;
  int solver_ = 0;
  bool isAuto_;
  bool hasStart_ = false;
  bool idle_ = false;
};

}  // namespace schedlab
