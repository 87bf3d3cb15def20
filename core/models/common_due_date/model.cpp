#include "models/common_due_date/model.hpp"

#include "common/fields.hpp"
#include "common/learning.hpp"
#include "common/typed_model.hpp"
#include "models/common_due_date/evaluator.hpp"
#include "models/common_due_date/generator.hpp"
#include "models/common_due_date/solvers.hpp"
#include "search/enumeration.hpp"
#include "search/local_search.hpp"
#include "search/references.hpp"
#include "search/rule_steps.hpp"

namespace schedlab::common_due_date {
namespace {

std::vector<Solver<Instance>> solverTable() {
  const std::string paper = "Yu, Deng and Zeng (2015)";
  return {
      {{.id = "wspt-penalty",
        .name = say("dueDate.wsptPenalty.name"),
        .summary = say("dueDate.wsptPenalty.summary"),
        .published = true,
        .credit = paper,
        .pseudocode = rulePseudocode(say("dueDate.wsptPenalty.code"), "a/α"),
        .reference = references::kYu},
       wsptPenalty},
      {{.id = "wspt-award",
        .name = say("dueDate.wsptAward.name"),
        .summary = say("dueDate.wsptAward.summary"),
        .published = true,
        .credit = paper,
        .pseudocode = rulePseudocode(say("dueDate.wsptAward.code"), "a/β"),
        .reference = references::kYu},
       wsptAward},
      {{.id = "spt",
        .name = say("dueDate.spt.name"),
        .summary = say("dueDate.spt.summary"),
        .published = true,
        .credit = paper,
        .pseudocode = rulePseudocode(say("dueDate.spt.code"), "a"),
        .reference = references::kYu},
       spt},
      {{.id = "yu-heuristic",
        .name = say("dueDate.yuHeuristic.name"),
        .summary = say("dueDate.yuHeuristic.summary"),
        .published = true,
        .credit = paper,
        .pseudocode = sayLines("dueDate.yuHeuristic.code"),
        .reference = references::kYu},
       yuHeuristic},
      {{.id = "yu-branch-and-bound",
        .name = say("dueDate.yuBranchAndBound.name"),
        .summary = say("dueDate.yuBranchAndBound.summary"),
        .published = true,
        .credit = paper,
        .pseudocode = sayLines("dueDate.yuBranchAndBound.code"),
        .reference = references::kYu},
       yuBranchAndBound},
      {localSearchInfo(), localSearch},
      {{.id = "label-dp",
        .name = say("dueDate.labelDp.name"),
        .summary = say("dueDate.labelDp.summary"),
        .kind = SolverKind::Exact},
       labelSearch},
      {enumerationInfo(),
       [](const Instance& shop, Context& context) { return enumerate(Evaluator(shop), context); }},
  };
}

std::string choose(const Instance& shop, Alias alias) {
  if (alias == Alias::Search) return "iterated-local-search";
  if (penaltyTheorem(shop)) return "wspt-penalty";
  if (awardTheorem(shop)) return "wspt-award";
  return sptTheorem(shop) ? "spt" : "label-dp";
}

/// The factor also depends on the work done, so the curve is that of jobs of equal length.
std::vector<CurvePoint> curveOf(const Instance& shop) {
  return sampledCurve(shop.jobCount(), [&](int position) {
    const double left = 1 - (position - 1.0) / shop.jobCount();
    return powerCurve(left, shop.workExponent) * shop.positionFactors[position - 1];
  });
}

Classification classify(const Instance& /*unused*/) {
  return {Difficulty::Hard, say("hard.atLeast", {"1 | d_j = d | ΣwT", "Yuan 1992"})};
}

}  // namespace

const Model& model() {
  static const TypedModel<Instance> model(
      {.info = {.id = "common-due-date",
                .name = say("dueDate.name"),
                .description = say("dueDate.description"),
                .reference = say("dueDate.paper"),
                .notation = "1 | LE, s_psd, d_j = d | Σ (αT − βE)",
                .objectives = {{"penalties-less-awards", say("dueDate.objective"), "Σ (αT − βE)", true}},
                .parameters = {fields::due(), workExponentField(), learningIndexField(), setupRateField()},
                .itemFields = {timeField(), penaltyField(), awardField()},
                .generatorOptions = generatorOptions()},
       .read = read,
       .generate = generate,
       .objective = objectiveOf,
       .schedule = scheduleOf,
       .curve = curveOf,
       .solvers = solverTable(),
       .choose = choose,
       .classify = classify});
  return model;
}

}  // namespace schedlab::common_due_date
