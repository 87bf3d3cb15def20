#include "common/run.hpp"

#include <new>
#include <utility>

#include "common/checks.hpp"

namespace schedlab {
namespace {

/// Long enough that a pause costs nothing, and short enough that no worker waits long for a part of a tree.
constexpr Work kSlice = kMillisecond;
constexpr double kSearchersMemory = 1.0 / 32;

}  // namespace

// The context comes first, so that the time to read the instance counts against the limit.
Run::Run(const Model& model, const InstanceData& data, const Settings& settings, Listener listener,
         const std::optional<Order>& start)
    : model_(model),
      listener_(std::move(listener)),
      context_(
          settings, [this](const Sequence& sequence) { return problem_->objective(sequence); },
          listener_ ? [this](const Progress& progress) { listener_(updated(progress)); } : Observer()),
      isAuto_(settings.solver == "auto") {
  problem_ = model.checked(data);
  const Values parameters = choose(settings);
  if (auto reason = model.refusal(*problem_, data.count, solver_)) throw Error(*reason);
  const SolverInfo& row = model.info().solvers[solver_];
  context_.start(row.id, resolved(row.options, parameters, "parameters."));
  const Sequence first = start ? model.encoded(*problem_, data.count, *start, "start") : settings.start;
  if (!first.empty() && !model.info().planned) checkPermutation(first, data.count, "start");
  const bool asPrinted = settings.solver == row.id && row.published && row.kind == SolverKind::Heuristic;
  hasStart_ = !first.empty() && !asPrinted;
  if (hasStart_) context_.offer(first);
}

/// Beside a solver that does not cooperate, the other workers run `search`, and leave nearly all the memory
/// to it. Returns the options that are meant for the chosen solver.
Values Run::choose(const Settings& settings) {
  const int asked = model_.indexOf(settings.solver);
  solver_ = asked < kAliasCount ? model_.indexOf(problem_->choose(static_cast<Alias>(asked))) : asked;
  if (settings.teamSize == 1) return settings.parameters;
  const int search = model_.indexOf(problem_->choose(Alias::Search));
  const auto cooperates = [&] { return model_.info().solvers[solver_].cooperates; };
  if (!cooperates() && !isAuto_ && settings.solver != "search") return settings.parameters;
  const bool allAlike = cooperates() || solver_ == search;
  const bool searchesBeside = !allAlike && settings.member > 0;
  if (searchesBeside) {
    solver_ = search;
    isAuto_ = false;
    context_.keepMemoryShare(kSearchersMemory / (settings.teamSize - 1));
  } else {
    context_.keepMemoryShare(allAlike ? 1.0 / settings.teamSize : 1 - kSearchersMemory);
  }
  context_.allowPauses(cooperates() && !settings.trace);
  return searchesBeside ? Values{} : settings.parameters;
}

std::optional<Outcome> Run::advance() {
  Solution solution = context_.isPaused() ? takeTurns() : runSolver(solver_);
  if (context_.isPaused()) return std::nullopt;
  return outcomeOf(std::move(solution));
}

Solution Run::takeTurns() {
  const Work end = context_.workDone() + kSlice;
  Solution solution;
  idle_ = false;
  while (context_.isPaused() && context_.workDone() < end && !team().account && !idle_) {
    const Work before = context_.workDone();
    solution = guarded([&] { return context_.takeTurn(); });
    idle_ = context_.workDone() == before;
  }
  // The clock is read only as work is done.
  if (idle_) context_.spend(kSlice);
  return solution;
}

Solution Run::runSolver(int solver) {
  return guarded([&] { return problem_->run(solver - kAliasCount, context_); });
}

Solution Run::guarded(const std::function<Solution()>& method) {
  Solution solution;
  context_.phase(kEndlessWork, [&] {
    try {
      solution = method();
    } catch (const std::bad_alloc&) {
      if (context_.best().empty()) throw;
      context_.runOutOfMemory();
      solution = context_.solution();
    }
  });
  return solution;
}

void Run::hear(const Sequence& solution, double bound) {
  if (!solution.empty()) context_.offer(solution);
  context_.raiseBound(bound);
}

Outcome Run::outcomeOf(Solution solution) {
  // An exact method that gave up leaves its time to the heuristic. One that started from nothing and
  // was stopped early needs it to have any schedule at all.
  if (solution.sequence.empty() || (isAuto_ && !solution.proof && !context_.limitReached())) {
    const std::vector<SolverInfo>& rows = model_.info().solvers;
    const int search = model_.indexOf(problem_->choose(Alias::Search));
    context_.allowHeuristics();
    context_.allowPauses(false);
    context_.start(rows[solver_].id, resolved(rows[search].options, {}));
    solution = runSolver(search);
  }
  if (hasStart_ && context_.bestObjective() < cutoffFor(problem_->objective(solution.sequence)))
    solution = context_.solution();

  Progress last = context_.progress();
  last.sequence = std::move(solution.sequence);
  updated(last);
  Outcome outcome{std::move(report_), context_.stopReason(), solution.proof, context_.takeTrace()};
  outcome.objective = problem_->objective(outcome.sequence);
  if (outcome.proof) {
    outcome.stopReason = StopReason::Completed;
    outcome.lowerBound = outcome.objective;
    if (outcome.explored) outcome.explored = 1;
  }
  return outcome;
}

const Report& Run::updated(const Progress& progress) {
  if (progress.sequence != report_.sequence) report_.order = problem_->decode(progress.sequence);
  static_cast<Progress&>(report_) = progress;
  return report_;
}

}  // namespace schedlab
