#include "common/context.hpp"

#include <algorithm>
#include <utility>

namespace schedlab {
namespace {

constexpr Work kPollInterval = kMillisecond / 4;
constexpr double kSecondsBetweenNews = 0.025;
constexpr double kSecondsBetweenHeartbeats = 0.2;
constexpr double kSolvingPerReporting = 8;
constexpr double kMebibyte = 1024.0 * 1024.0;
/// WebAssembly has 2 GiB in all, and the tables are not alone in it.
constexpr double kMostMebibytes = 1800;
constexpr int kMostSteps = 2'000;
constexpr int kMostTracedValues = 500'000;

}  // namespace

Context::Context(const Settings& settings, Objective objective, Observer observer)
    : objective_(std::move(objective)),
      observer_(std::move(observer)),
      parameters_(settings.parameters),
      clock_(settings.clock),
      startTime_(clock_()),
      allowsHeuristics_(settings.heuristics),
      usesHeuristics_(settings.heuristics),
      team_{settings.member, settings.teamSize},
      tracing_(settings.trace) {
  const Values options = resolved(runOptions(), settings.options);
  random_ = Random(seedIn(options));
  deadline_ = timeLimit_ = options.at("timeLimit");
  memoryForAll_ = options.at("memoryLimit") * kMebibyte;
  memoryLimit_ = std::min(memoryForAll_, kMostMebibytes * kMebibyte);
  repeatable_ = options.contains("iterationLimit");
  if (repeatable_) stepsLeft_ = static_cast<std::int64_t>(options.at("iterationLimit"));
  nextPoll_ = kPollInterval;
  progress_.objective = settings.ceiling;
}

void Context::start(std::string solver, Values parameters) {
  progress_.solver = std::move(solver);
  parameters_ = std::move(parameters);
  usesHeuristics_ = allowsHeuristics_ && wantsWarmStart(parameters_);
}

Work Context::workLeft() const {
  if (repeatable_) return kEndlessWork;
  const double seconds = clock_() - startTime_;
  // The first moments say little about the pace, so they are blended with the nominal one.
  const double pace = static_cast<double>(work_ + 10 * kMillisecond) / (seconds + 0.01);
  return static_cast<Work>(std::clamp((deadline_ - seconds) * pace, 0.0, 1e18));
}

void Context::phase(Work budget, const std::function<void()>& method) {
  const Work outerEnd = phaseEnd_;
  phaseEnd_ = std::min(outerEnd, work_ + std::min(budget, kEndlessWork));
  refresh();
  method();
  if (mustStop_) ++phasesCutShort_;
  phaseEnd_ = outerEnd;
  refresh();
}

void Context::heuristic(Work budget, const std::function<void()>& method) {
  if (!usesHeuristics_) return;
  const std::int64_t before = phasesCutShort_;
  phase(budget, method);
  phasesCutShort_ = before;
}

bool Context::claimMemory(double bytes) {
  if (bytes <= memoryLimit_) return true;
  runOutOfMemory();
  return false;
}

void Context::runOutOfMemory() {
  outOfMemory_ = true;
  phaseEnd_ = work_;
  refresh();
}

bool Context::offer(const Sequence& sequence) {
  const double objective = objective_(sequence);
  if (objective >= cutoff()) {
    // Under a ceiling, methods still need some sequence to start from.
    if (best().empty() && objective < kInfinity) progress_.sequence = sequence;
    return false;
  }
  const bool first = !std::exchange(holdsBest_, true);
  progress_.sequence = sequence;
  progress_.objective = objective;
  unreported_ = true;
  if (first) report(clock_() - startTime_);
  refresh();
  return true;
}

bool Context::improve(const Sequence& sequence) {
  if (!offer(sequence)) return false;
  trace([&] { return Step("improve").with("sequence", sequence).with("objective", bestObjective()); });
  return true;
}

void Context::raiseBound(double bound) {
  bound = std::min(bound, bestObjective());
  if (!(bound > progress_.lowerBound)) return;
  progress_.lowerBound = bound;
  unreported_ = true;
  refresh();
}

Solution Context::solution() const {
  if (holdsBest_ && gapIsClosed()) return {best(), proofByBound()};
  return {best()};
}

Solution Context::exhaust(const std::function<void()>& search) {
  const std::int64_t before = phasesCutShort_;
  search();
  return mustStop_ || phasesCutShort_ != before ? solution() : provenBySearch();
}

Solution Context::inTurns(Turn turn) {
  if (allowsPauses_) {
    nextTurn_ = std::move(turn);
    return solution();
  }
  while (!mustStop_) {
    if (auto end = turn()) return *std::move(end);
  }
  return solution();
}

Solution Context::takeTurn() {
  Turn turn = std::exchange(nextTurn_, {});
  if (mustStop_) return solution();
  if (auto end = turn()) return *std::move(end);
  if (mustStop_) return solution();
  nextTurn_ = std::move(turn);
  return {};
}

void Context::untraced(const std::function<void()>& method) {
  const bool wasTracing = std::exchange(tracing_, false);
  method();
  tracing_ = wasTracing;
}

Solution Context::provenBySearch() {
  if (!holdsBest_) return {best()};
  raiseBound(bestObjective());
  return {best(), proofBySearch()};
}

Progress Context::progress() const {
  Progress now = progress_;
  now.seconds = clock_() - startTime_;
  return now;
}

StopReason Context::stopReason() const {
  return outOfMemory_ ? StopReason::MemoryLimit : limitReached_;
}

bool Context::reachIterationLimit() {
  if (!limitReached()) limitReached_ = StopReason::IterationLimit;
  return mustStop_ = true;
}

void Context::refresh() {
  mustStop_ = limitReached() || work_ >= phaseEnd_ || gapIsClosed();
  nextPoll_ = std::min(nextPoll_, std::max(phaseEnd_, work_));
}

void Context::poll() {
  const double seconds = clock_() - startTime_;
  if (seconds >= deadline_ && !limitReached()) limitReached_ = StopReason::TimeLimit;
  if (seconds - lastReport_ >= (unreported_ ? kSecondsBetweenNews : kSecondsBetweenHeartbeats))
    report(seconds);
  nextPoll_ = work_ + kPollInterval;
  refresh();
}

void Context::report(double seconds) {
  if (!observer_ || !holdsBest_) return;
  progress_.seconds = seconds;
  unreported_ = false;
  observer_(progress_);
  // A report of a million operations can take longer than the wait between two, so it counts as made later.
  const double after = clock_() - startTime_;
  lastReport_ = after + std::min(kSolvingPerReporting * (after - seconds), 1.0);
}

bool Context::traceHasRoom() {
  trace_.capped = countOf(trace_.steps) >= kMostSteps || tracedValues_ >= kMostTracedValues;
  tracing_ = !trace_.capped;
  return tracing_;
}

void Context::record(Step step) {
  tracedValues_ += step.size();
  trace_.steps.push_back(std::move(step));
}

}  // namespace schedlab
