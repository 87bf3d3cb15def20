#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "common/random.hpp"
#include "common/settings.hpp"
#include "common/solution.hpp"
#include "common/step.hpp"
#include "common/team.hpp"

namespace schedlab {

enum class StopReason { Completed, TimeLimit, IterationLimit, MemoryLimit };

/// Effort, in units of very roughly a nanosecond. Solvers count it rather than read the clock, so
/// that they share out their time in the same way on every machine.
using Work = std::int64_t;

constexpr Work kMillisecond = 1'000'000;
constexpr Work kEndlessWork = std::numeric_limits<Work>::max() / 4;

/// Where a run stands.
struct Progress {
  std::string solver;
  Sequence sequence{};
  double objective = kInfinity;
  double lowerBound = -kInfinity;
  double seconds = 0;
  std::int64_t nodes = 0;
  std::int64_t iterations = 0;
  /// A guess at how much of the search tree is done, from 0 to 1, if the solver has one.
  std::optional<double> explored{};
};

using Observer = std::function<void(const Progress&)>;
using Objective = std::function<double(const Sequence&)>;

struct Trace {
  std::vector<Step> steps;
  bool capped = false;
};

/// A short stretch of a solver. The last one gives the solution.
using Turn = std::function<std::optional<Solution>()>;

/// What a solver has besides the instance: the stop rule, random numbers, the best sequence and
/// bound so far, and the way to the observer.
class Context {
 public:
  Context(const Settings& settings, Objective objective, Observer observer = {});

  Random& random() { return random_; }
  double parameter(const std::string& name) const { return parameters_.at(name); }

  /// Counts work, and says whether to stop. A solver calls it, or one of the next two, at least
  /// every few milliseconds.
  bool spend(Work work) {
    work_ += work;
    if (work_ >= nextPoll_) poll();
    return mustStop_;
  }
  bool countNode(Work work) { return count(progress_.nodes, work); }
  bool countIteration(Work work) { return count(progress_.iterations, work); }

  /// Whether the method should return now. It does not say why, so nothing can be concluded from it.
  bool mustStop() const { return mustStop_; }
  /// The time or the iterations of the whole run are used up.
  bool limitReached() const { return limitReached_ != StopReason::Completed; }
  /// The best objective meets the lower bound.
  bool gapIsClosed() const { return !best().empty() && progress_.lowerBound >= cutoff(); }

  Work workDone() const { return work_; }

  /// An estimate of the work that the time limit leaves. Endless under an iteration limit, where
  /// nothing may depend on the clock.
  Work workLeft() const;

  /// Ends the run this much before its time limit, and by half of it at most, to leave time for handing in.
  void keepBack(double seconds) { deadline_ = timeLimit_ - std::min(seconds, timeLimit_ / 2); }

  /// Runs `method` until it returns or has spent `budget`. Phases nest.
  void phase(Work budget, const std::function<void()>& method);

  /// A phase in which an exact method only looks for good sequences. It is skipped when heuristics
  /// are off, and no proof depends on how far it gets.
  void heuristic(Work budget, const std::function<void()>& method);
  bool usesHeuristics() const { return usesHeuristics_; }

  double memoryLimit() const { return memoryLimit_; }

  /// Asks for tables of this many bytes in all. A refusal ends the current phase.
  [[nodiscard]] bool claimMemory(double bytes);
  void runOutOfMemory();

  /// Evaluates the sequence, and keeps it if it is the best so far.
  bool offer(const Sequence& sequence);
  double objectiveOf(const Sequence& sequence) const { return objective_(sequence); }
  const Sequence& best() const { return progress_.sequence; }
  double bestObjective() const { return progress_.objective; }

  /// A branch whose bound is not below this cannot hold a better sequence.
  double cutoff() const { return cutoffFor(progress_.objective); }

  /// Records that no sequence costs less than `bound`, or than the best one if that is lower.
  void raiseBound(double bound);
  double lowerBound() const { return progress_.lowerBound; }

  /// The best sequence, with a proof if it meets the bound.
  Solution solution() const;

  /// Runs a search that, left alone, tries or rules out every better sequence. The best sequence is
  /// proven unless a limit, the memory or the end of a phase, around it or inside it, cut it short.
  Solution exhaust(const std::function<void()>& search);

  /// For a search that is paused and resumed. `leastOpenBound()` bounds all that it has neither tried
  /// nor ruled out, and is infinite once nothing is left, which is the proof.
  template <class Search>
  Solution solutionOf(const Search& search) {
    const double bound = search.leastOpenBound();
    if (bound == kInfinity) return provenBySearch();
    raiseBound(bound);
    return solution();
  }

  /// Makes a `Method(instance, context)`, and calls its `takeTurn()` until that gives a solution or the run
  /// must stop. Between turns, other workers may have improved the best sequence and the bound.
  ///
  /// In a team it returns at once and the turns come later. So it must be the solver's last act, and the
  /// method may refer to nothing on the solver's stack.
  template <class Method, class Instance, class... Arguments>
  Solution inTurns(const Instance& instance, Arguments... arguments) {
    if (mustStop_) return solution();
    return inTurns(
        [method = std::make_shared<Method>(instance, *this, arguments...)] { return method->takeTurn(); });
  }
  Team& team() { return team_; }
  void setExplored(double share) { progress_.explored = share; }

  /// Runs a warm-up whose steps would only crowd the trace.
  void untraced(const std::function<void()>& method);

  bool tracing() const { return tracing_; }

  /// Records `makeStep()`, which is not called when no trace is wanted or the trace is full.
  template <class MakeStep>
  void trace(MakeStep makeStep) {
    if (tracing_ && traceHasRoom()) record(makeStep());
  }

  /// Offers the sequence, and traces it as an improvement if it is one.
  bool improve(const Sequence& sequence);

  /// Names the solver in reports, and sets its own options, of which `warmStart` turns heuristics off.
  void start(std::string solver, Values parameters);
  void allowHeuristics() { allowsHeuristics_ = true; }
  void allowPauses(bool allowed) { allowsPauses_ = allowed; }
  void keepMemoryShare(double share) { memoryLimit_ = std::min(memoryLimit_, memoryForAll_ * share); }
  bool isPaused() const { return static_cast<bool>(nextTurn_); }
  /// One turn of the paused solver. The solution counts only if that leaves it paused no longer.
  Solution takeTurn();
  Progress progress() const;
  StopReason stopReason() const;
  Trace takeTrace() { return std::move(trace_); }

 private:
  bool count(std::int64_t& counter, Work work) {
    if (--stepsLeft_ < 0) return reachIterationLimit();
    ++counter;
    return spend(work);
  }
  Solution inTurns(Turn turn);
  bool reachIterationLimit();
  Solution provenBySearch();
  void refresh();
  void poll();
  void report(double seconds);
  bool traceHasRoom();
  void record(Step step);

  Objective objective_;
  Observer observer_;
  Values parameters_;
  Clock clock_;
  double startTime_;
  Random random_{0};
  double timeLimit_ = 0;
  double deadline_ = 0;
  double memoryForAll_ = 0;
  double memoryLimit_ = 0;
  std::int64_t stepsLeft_ = kEndlessWork;
  bool repeatable_ = false;

  Work work_ = 0;
  Work nextPoll_ = 0;
  Work phaseEnd_ = kEndlessWork;
  StopReason limitReached_ = StopReason::Completed;
  bool outOfMemory_ = false;
  bool mustStop_ = false;
  std::int64_t phasesCutShort_ = 0;
  bool allowsHeuristics_;
  bool usesHeuristics_;

  Team team_;
  bool allowsPauses_ = false;
  Turn nextTurn_;

  Progress progress_;
  /// False until a sequence beats `Settings::ceiling`, or without one until the first is offered.
  bool holdsBest_ = false;
  double lastReport_ = -kInfinity;
  bool unreported_ = false;

  bool tracing_;
  Trace trace_;
  int tracedValues_ = 0;
};

}  // namespace schedlab
