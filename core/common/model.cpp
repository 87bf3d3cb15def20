#include "common/model.hpp"

#include <new>

#include "common/checks.hpp"
#include "common/paper_measures.hpp"

namespace schedlab {
namespace {

/// In the order of `Alias`.
std::vector<SolverInfo> aliases() {
  return {{"auto", say("alias.auto.name"), say("alias.auto.summary"), SolverKind::Alias},
          {"search", say("alias.search.name"), say("alias.search.summary"), SolverKind::Alias},
          {"exact", say("alias.exact.name"), say("alias.exact.summary"), SolverKind::Alias}};
}

}  // namespace

Model::Model(ModelInfo info, const std::vector<SolverInfo>& solvers) : info_(std::move(info)) {
  info_.measures = info_.applyingMeasures();
  info_.solvers = aliases();
  info_.solvers.insert(info_.solvers.end(), solvers.begin(), solvers.end());
}

std::vector<Error> Model::problems(const InstanceData& data) const {
  std::vector<Error> found = problemsIn(data, info_);
  try {
    if (found.empty()) read(data);
  } catch (const Error& problem) {
    found.push_back(problem);
  }
  return found;
}

std::unique_ptr<Problem> Model::checked(const InstanceData& data) const {
  const std::vector<Error> found = problemsIn(data, info_);
  if (!found.empty()) throw Error(found.front());
  return read(data);
}

Sequence Model::encoded(const Problem& problem, int count, const Order& order,
                        const std::string& path) const {
  if (!info_.planned) checkPermutation(order.items, count, path);
  return problem.encode(order, path);
}

Schedule Model::evaluateOrder(const InstanceData& data, const Order& order, const JobOrders& orders) const {
  const auto problem = checked(data);
  const Sequence solution = encoded(*problem, data.count, order, info_.planned ? "plan" : "sequence");
  Schedule schedule = problem->schedule(solution, orders);
  if (schedule.measures.empty()) addPaperMeasures(schedule, data, info_);
  return schedule;
}

Schedule Model::evaluate(const InstanceData& data, const Sequence& solution, const JobOrders& orders) const {
  return evaluateOrder(data, info_.planned ? checked(data)->decode(solution) : Order{solution}, orders);
}

Classification Model::classify(const InstanceData& data) const {
  Classification found = checked(data)->classify();
  if (found.notation.empty()) found.notation = info_.notation;
  return found;
}

InstanceData Model::generate(const Values& options) const {
  Random random(seedIn(resolved({seedOption()}, options)));
  InstanceData data = draw(resolved(info_.generatorOptions, options), random);
  checked(data);
  return data;
}

int Model::indexOf(const std::string& solver) const {
  std::string known;
  for (int index = 0; index < countOf(info_.solvers); ++index) {
    if (info_.solvers[index].id == solver) return index;
    known += (index > 0 ? ", " : "") + info_.solvers[index].id;
  }
  throw Error(ErrorCode::Unsupported, "solver", say("solver.unknown", {info_.id, solver, known}));
}

std::optional<Error> Model::refusal(const Problem& problem, int count, int solver) const {
  const SolverInfo& row = info_.solvers[solver];
  Text cause;
  if (count > row.sizeLimit) {
    cause = say("solver.tooMany", {row.id, row.sizeLimit, info_.itemNoun(), count});
  } else if (row.condition && !problem.meetsCondition(solver - kAliasCount)) {
    cause = say("solver.needs", {row.id, *row.condition});
  } else {
    return std::nullopt;
  }
  const std::string other = problem.choose(row.kind == SolverKind::Exact ? Alias::Exact : Alias::Search);
  return Error(ErrorCode::Unsupported, "solver", say("solver.useOther", {cause, other}));
}

std::vector<std::pair<std::string, Error>> Model::refusals(const InstanceData& data) const {
  const auto problem = checked(data);
  std::vector<std::pair<std::string, Error>> found;
  for (int solver = kAliasCount; solver < countOf(info_.solvers); ++solver) {
    if (auto reason = refusal(*problem, data.count, solver))
      found.emplace_back(info_.solvers[solver].id, *reason);
  }
  return found;
}

Solution Model::runWithin(const Problem& problem, int solver, Context& context) const {
  Solution solution;
  context.phase(kEndlessWork, [&] {
    try {
      solution = problem.run(solver - kAliasCount, context);
    } catch (const std::bad_alloc&) {
      if (context.best().empty()) throw;
      context.runOutOfMemory();
      solution = context.solution();
    }
  });
  return solution;
}

Solution Model::standIn(const InstanceData& data, Alias alias, Context& context) const {
  const auto problem = checked(data);
  const int solver = indexOf(problem->choose(alias));
  context.start(context.progress().solver, resolved(info_.solvers[solver].options, {}));
  return problem->run(solver - kAliasCount, context);
}

Outcome Model::solve(const InstanceData& data, const Settings& settings, const Listener& listener,
                     const std::optional<Order>& start) const {
  std::unique_ptr<Problem> problem;
  Report report;
  const auto update = [&](const Progress& progress) {
    if (progress.sequence != report.sequence) report.order = problem->decode(progress.sequence);
    static_cast<Progress&>(report) = progress;
  };
  Observer observer;
  if (listener) {
    observer = [&](const Progress& progress) {
      update(progress);
      listener(report);
    };
  }
  // The context comes first, so that the time to read the instance counts against the limit.
  Context context(
      settings, [&](const Sequence& sequence) { return problem->objective(sequence); }, observer);
  problem = checked(data);

  const int asked = indexOf(settings.solver);
  const int solver = asked < kAliasCount ? indexOf(problem->choose(static_cast<Alias>(asked))) : asked;
  if (auto reason = refusal(*problem, data.count, solver)) throw Error(*reason);
  const SolverInfo& row = info_.solvers[solver];
  context.start(row.id, resolved(row.options, settings.parameters, "parameters."));
  const Sequence first = start ? encoded(*problem, data.count, *start, "start") : settings.start;
  if (!first.empty() && !info_.planned) checkPermutation(first, data.count, "start");
  const bool asPrinted = asked == solver && row.published && row.kind == SolverKind::Heuristic;
  const bool hasStart = !first.empty() && !asPrinted;
  if (hasStart) context.offer(first);
  Solution solution = runWithin(*problem, solver, context);

  // An exact method that gave up leaves its time to the heuristic. One that started from nothing and
  // was stopped early needs it to have any schedule at all.
  if (solution.sequence.empty() ||
      (settings.solver == "auto" && !solution.proof && !context.limitReached())) {
    const int search = indexOf(problem->choose(Alias::Search));
    context.allowHeuristics();
    context.start(row.id, resolved(info_.solvers[search].options, {}));
    solution = runWithin(*problem, search, context);
  }

  if (hasStart && context.bestObjective() < cutoffFor(problem->objective(solution.sequence)))
    solution = context.solution();

  Progress last = context.progress();
  last.sequence = std::move(solution.sequence);
  update(last);
  Outcome outcome{std::move(report), context.stopReason(), solution.proof, context.takeTrace()};
  outcome.objective = problem->objective(outcome.sequence);
  if (outcome.proof) {
    outcome.stopReason = StopReason::Completed;
    outcome.lowerBound = outcome.objective;
  }
  return outcome;
}

}  // namespace schedlab
