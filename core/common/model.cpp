#include "common/model.hpp"

#include "common/checks.hpp"
#include "common/paper_measures.hpp"
#include "common/run.hpp"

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

Solution Model::standIn(const InstanceData& data, Alias alias, Context& context) const {
  const auto problem = checked(data);
  const int solver = indexOf(problem->choose(alias));
  // The problem does not outlive this call.
  context.allowPauses(false);
  context.start(context.progress().solver, resolved(info_.solvers[solver].options, {}));
  return problem->run(solver - kAliasCount, context);
}

Outcome Model::solve(const InstanceData& data, const Settings& settings, const Listener& listener,
                     const std::optional<Order>& start) const {
  Run run(*this, data, settings, listener, start);
  while (true) {
    if (auto outcome = run.advance()) return *std::move(outcome);
  }
}

}  // namespace schedlab
