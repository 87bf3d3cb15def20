#include "common/model.hpp"

#include <new>

#include "common/checks.hpp"

namespace schedlab {
namespace {

constexpr int kAliasCount = 3;

/// In the order of `Alias`.
std::vector<SolverInfo> aliases() {
  return {
      {"auto",
       {"Automatic", "自动"},
       {"The best schedule that the time limit allows, proven if possible.",
        "在时间上限内求最好的排序，并尽可能证明其最优。"},
       SolverKind::Alias},
      {"search",
       {"Best heuristic", "最强启发式"},
       {"The model's strongest heuristic.", "该模型最强的启发式算法。"},
       SolverKind::Alias},
      {"exact",
       {"Best exact method", "最强精确算法"},
       {"The strongest exact method for this instance. Out of time or memory, it gives its best schedule and a lower bound.",
        "最适合此算例的精确算法。时间或内存用尽时，给出当前最好的排序和一个下界。"},
       SolverKind::Alias}};
}

}  // namespace

Model::Model(ModelInfo info, const std::vector<SolverInfo>& solvers) : info_(std::move(info)) {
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

Schedule Model::evaluate(const InstanceData& data, const Sequence& sequence, const JobOrders& orders) const {
  const auto problem = checked(data);
  checkPermutation(sequence, data.count, "sequence");
  return problem->schedule(sequence, orders);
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
  throw Error(ErrorCode::Unsupported, "solver",
              {info_.id + " has no solver \"" + solver + "\". Use one of: " + known + ".",
               info_.id + " 没有算法“" + solver + "”。可用的有：" + known + "。"});
}

std::optional<Error> Model::refusal(const Problem& problem, int count, int solver) const {
  const SolverInfo& row = info_.solvers[solver];
  Text cause;
  if (count > row.sizeLimit) {
    const Text noun = info_.itemNoun();
    cause = {
        " takes at most " + written(row.sizeLimit) + " " + noun.en + ", not " + written(count) + ".",
        " 最多处理 " + written(row.sizeLimit) + " 个" + noun.zh + "，而此算例有 " + written(count) + " 个。"};
  } else if (row.condition && !problem.meetsCondition(solver - kAliasCount)) {
    cause = {" needs " + row.condition->en + ".", " 要求" + row.condition->zh + "。"};
  } else {
    return std::nullopt;
  }
  const std::string other = problem.choose(row.kind == SolverKind::Exact ? Alias::Exact : Alias::Search);
  return Error(ErrorCode::Unsupported, "solver",
               {row.id + cause.en + " Use " + other + " or auto.",
                row.id + cause.zh + "请改用 " + other + " 或 auto。"});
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

Outcome Model::solve(const InstanceData& data, const Settings& settings, const Observer& observer) const {
  std::unique_ptr<Problem> problem;
  // The context comes first, so that the time to read the instance counts against the limit.
  Context context(
      settings, [&](const Sequence& sequence) { return problem->objective(sequence); }, observer);
  problem = checked(data);

  const int asked = indexOf(settings.solver);
  const int solver = asked < kAliasCount ? indexOf(problem->choose(static_cast<Alias>(asked))) : asked;
  if (auto reason = refusal(*problem, data.count, solver)) throw Error(*reason);
  const SolverInfo& row = info_.solvers[solver];
  context.start(row.id, resolved(row.options, settings.parameters, "parameters."));
  if (!settings.start.empty()) checkPermutation(settings.start, data.count, "start");
  const bool asPrinted = asked == solver && row.published && row.kind == SolverKind::Heuristic;
  const bool hasStart = !settings.start.empty() && !asPrinted;
  if (hasStart) context.offer(settings.start);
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

  Outcome outcome{context.progress(), context.stopReason(), solution.proof, context.takeTrace()};
  outcome.sequence = std::move(solution.sequence);
  outcome.objective = problem->objective(outcome.sequence);
  if (outcome.proof) {
    outcome.stopReason = StopReason::Completed;
    outcome.lowerBound = outcome.objective;
  }
  return outcome;
}

}  // namespace schedlab
