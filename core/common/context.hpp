#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <string>
#include <vector>

#include "common/random.hpp"
#include "common/settings.hpp"
#include "common/solution.hpp"
#include "common/step.hpp"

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
};

using Observer = std::function<void(const Progress&)>;
using Objective = std::function<double(const Sequence&)>;

struct Trace {
  std::vector<Step> steps;
  bool capped = false;
};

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
    return stopped_;
  }
  bool countNode(Work work) { return count(progress_.nodes, work); }
  bool countIteration(Work work) { return count(progress_.iterations, work); }

  /// A limit is reached, the phase is over, or the best sequence meets the bound.
  bool stopped() const { return stopped_; }
  Work workDone() const { return work_; }

  /// An estimate of the work that the time limit leaves. Endless under an iteration limit, where
  /// nothing may depend on the clock.
  Work workLeft() const;

  /// Runs `method` until it returns or has spent `budget`. Phases nest.
  void phase(Work budget, const std::function<void()>& method);

  double memoryLimit() const { return memoryLimit_; }

  /// Whether tables of this many bytes are allowed. If not, the current phase stops.
  bool fitsMemory(double bytes);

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

  /// For an exact search that has returned: unless it was stopped, the best sequence is proven.
  Solution conclude();

  /// For a search that knows it has ruled out every better sequence, whether or not a limit followed.
  Solution proven();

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

  /// Names the solver in reports, and sets its own options.
  void start(std::string solver, Values parameters);
  Progress progress() const;
  StopReason stopReason() const;
  Trace takeTrace() { return std::move(trace_); }

 private:
  bool count(std::int64_t& counter, Work work) {
    if (--stepsLeft_ < 0) return reachIterationLimit();
    ++counter;
    return spend(work);
  }
  bool reachIterationLimit();
  bool gapIsClosed() const;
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
  double memoryLimit_ = 0;
  std::int64_t stepsLeft_ = kEndlessWork;
  bool repeatable_ = false;

  Work work_ = 0;
  Work nextPoll_ = 0;
  Work phaseEnd_ = kEndlessWork;
  StopReason limitReached_ = StopReason::Completed;
  bool outOfMemory_ = false;
  bool stopped_ = false;

  Progress progress_;
  double lastReport_ = -kInfinity;
  bool unreported_ = false;

  bool tracing_;
  Trace trace_;
  int tracedValues_ = 0;
};

}  // namespace schedlab
