#include "common/context.hpp"

#include <algorithm>
#include <utility>

namespace schedlab {
namespace {

constexpr Work kPollInterval = kMillisecond / 4;
constexpr double kSecondsBetweenNews = 0.025;
constexpr double kSecondsBetweenHeartbeats = 0.2;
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
      tracing_(settings.trace) {
  const Values options = resolved(runOptions(), settings.options);
  random_ = Random(seedIn(options));
  timeLimit_ = options.at("timeLimit");
  memoryLimit_ = std::min(options.at("memoryLimit"), kMostMebibytes) * kMebibyte;
  repeatable_ = options.contains("iterationLimit");
  if (repeatable_) stepsLeft_ = static_cast<std::int64_t>(options.at("iterationLimit"));
  nextPoll_ = kPollInterval;
}

void Context::start(std::string solver, Values parameters) {
  progress_.solver = std::move(solver);
  parameters_ = std::move(parameters);
}

Work Context::workLeft() const {
  if (repeatable_) return kEndlessWork;
  const double seconds = clock_() - startTime_;
  // The first moments say little about the pace, so they are blended with the nominal one.
  const double pace = static_cast<double>(work_ + 10 * kMillisecond) / (seconds + 0.01);
  return static_cast<Work>(std::clamp((timeLimit_ - seconds) * pace, 0.0, 1e18));
}

void Context::phase(Work budget, const std::function<void()>& method) {
  const Work outerEnd = phaseEnd_;
  phaseEnd_ = std::min(outerEnd, work_ + std::min(budget, kEndlessWork));
  refresh();
  method();
  phaseEnd_ = outerEnd;
  refresh();
}

bool Context::fitsMemory(double bytes) {
  if (bytes <= memoryLimit_) return true;
  outOfMemory_ = true;
  phaseEnd_ = work_;
  refresh();
  return false;
}

bool Context::offer(const Sequence& sequence) {
  const double objective = objective_(sequence);
  if (objective >= cutoff()) return false;
  const bool first = best().empty();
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
  if (gapIsClosed()) return {best(), proofByBound()};
  return {best()};
}

Solution Context::conclude() {
  return stopped_ ? solution() : proven();
}

void Context::untraced(const std::function<void()>& method) {
  const bool wasTracing = std::exchange(tracing_, false);
  method();
  tracing_ = wasTracing;
}

Solution Context::proven() {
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
  if (limitReached_ == StopReason::Completed) limitReached_ = StopReason::IterationLimit;
  return stopped_ = true;
}

bool Context::gapIsClosed() const {
  return !best().empty() && progress_.lowerBound >= cutoff();
}

void Context::refresh() {
  stopped_ = limitReached_ != StopReason::Completed || work_ >= phaseEnd_ || gapIsClosed();
  nextPoll_ = std::min(nextPoll_, std::max(phaseEnd_, work_));
}

void Context::poll() {
  const double seconds = clock_() - startTime_;
  if (seconds >= timeLimit_ && limitReached_ == StopReason::Completed) limitReached_ = StopReason::TimeLimit;
  if (seconds - lastReport_ >= (unreported_ ? kSecondsBetweenNews : kSecondsBetweenHeartbeats))
    report(seconds);
  nextPoll_ = work_ + kPollInterval;
  refresh();
}

void Context::report(double seconds) {
  if (!observer_ || best().empty()) return;
  progress_.seconds = lastReport_ = seconds;
  unreported_ = false;
  observer_(progress_);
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
