#include "models/learning_flow_shop/model.hpp"

#include "common/fields.hpp"
#include "common/typed_model.hpp"
#include "models/learning_flow_shop/evaluator.hpp"
#include "models/learning_flow_shop/generator.hpp"
#include "models/learning_flow_shop/solvers.hpp"
#include "search/enumeration.hpp"
#include "search/local_search.hpp"
#include "search/references.hpp"

namespace schedlab::learning_flow_shop {
namespace {

bool hasTwoMachines(const Instance& shop) {
  return shop.machineCount() == 2;
}

std::vector<Solver<Instance>> solverTable() {
  const Text twoMachines = say("papers.twoMachines");
  const char* paper = "Wang, Bai, Wang and Yin";
  return {
      {{.id = "wang-heuristic",
        .name = say("learningFlow.wangHeuristic.name"),
        .summary = say("learningFlow.wangHeuristic.summary"),
        .published = true,
        .credit = paper,
        .condition = twoMachines,
        .pseudocode = sayLines("learningFlow.wangHeuristic.code"),
        .reference = references::kWang},
       wangHeuristic,
       hasTwoMachines},
      {{.id = "wang-branch-and-bound",
        .name = say("learningFlow.wangBranchAndBound.name"),
        .summary = say("learningFlow.wangBranchAndBound.summary"),
        .kind = SolverKind::Exact,
        .published = true,
        .credit = paper,
        .condition = twoMachines,
        .options = {warmStartOption()},
        .pseudocode = sayLines("learningFlow.wangBranchAndBound.code"),
        .reference = references::kWang},
       wangBranchAndBound,
       hasTwoMachines},
      {localSearchInfo(), localSearch},
      {{.id = "label-dp",
        .name = say("learningFlow.labelDp.name"),
        .summary = say("learningFlow.labelDp.summary"),
        .kind = SolverKind::Exact},
       labelSearch},
      {{.id = "lagrangian",
        .name = say("learningFlow.lagrangian.name"),
        .summary = say("learningFlow.lagrangian.summary"),
        .kind = SolverKind::Exact},
       lagrangian},
      {enumerationInfo(),
       [](const Instance& shop, Context& context) { return enumerate(Evaluator(shop), context); }},
  };
}

std::string choose(const Instance& shop, Alias alias) {
  // Up to this size the plain search ends before the prices are tuned.
  constexpr int kFewJobs = 24;
  if (alias == Alias::Search) return "iterated-local-search";
  return hasTwoMachines(shop) && shop.jobCount() > kFewJobs ? "lagrangian" : "label-dp";
}

std::vector<CurvePoint> curveOf(const Instance& shop) {
  return sampledCurve(shop.jobCount(), [&](int position) { return shop.factor(position - 1); });
}

Classification classify(const Instance& /*unused*/) {
  return {Difficulty::Hard, say("hard.atLeast", {"F2 || ΣC", "Garey, Johnson, Sethi 1976"})};
}

}  // namespace

const Model& model() {
  static const TypedModel<Instance> model(
      {.info = {.id = "learning-flow-shop",
                .name = say("learningFlow.name"),
                .description = say("learningFlow.description"),
                .reference = say("learningFlow.paper"),
                .notation = "Fm | prmu, p·max(r^a, b) | ΣwC",
                .objectives = {sharedObjective("weighted-completion")},
                .work = ItemWork::Times,
                .stations = StationCount::Times,
                .parameters = {fields::learningIndex(), truncationField()},
                .itemFields = {fields::times(), fields::weight()},
                .generatorOptions = generatorOptions()},
       .read = read,
       .generate = generate,
       .objective = weightedCompletion,
       .schedule = scheduleOf,
       .curve = curveOf,
       .solvers = solverTable(),
       .choose = choose,
       .classify = classify});
  return model;
}

}  // namespace schedlab::learning_flow_shop
