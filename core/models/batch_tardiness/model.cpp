#include "models/batch_tardiness/model.hpp"

#include "common/fields.hpp"
#include "common/learning.hpp"
#include "common/typed_model.hpp"
#include "models/batch_tardiness/evaluator.hpp"
#include "models/batch_tardiness/generator.hpp"
#include "models/batch_tardiness/solvers.hpp"
#include "search/enumeration.hpp"
#include "search/references.hpp"
#include "search/rule_steps.hpp"
#include "search/subset_dp.hpp"

namespace schedlab::batch_tardiness {
namespace {

constexpr const char* kPaper = "Hu, Wu, Wu and Yang";

Solution enumerateBatches(const Instance& instance, Context& context) {
  return enumerate(Evaluator(tabulated(instance, context, std::tgamma(instance.size() + 1))), context);
}

std::vector<Solver<Instance>> solverTable() {
  return {
      {{.id = "spt",
        .name = say("tardiness.spt.name"),
        .summary = say("tardiness.spt.summary"),
        .published = true,
        .credit = "Smith (1956)",
        .pseudocode = rulePseudocode(say("tardiness.spt.code"), "F(q)"),
        .reference = references::kSmith},
       spt},
      {{.id = "wspt",
        .name = say("tardiness.wspt.name"),
        .summary = say("tardiness.wspt.summary"),
        .published = true,
        .credit = "Smith (1956)",
        .pseudocode = rulePseudocode(say("tardiness.wspt.code"), "F(q)/w"),
        .reference = references::kSmith},
       wspt},
      {{.id = "edd",
        .name = say("tardiness.edd.name"),
        .summary = say("tardiness.edd.summary"),
        .published = true,
        .credit = "Jackson (1955)",
        .pseudocode = rulePseudocode(say("tardiness.edd.code"), "d"),
        .reference = references::kJackson},
       edd},
      {{.id = "wedd",
        .name = say("tardiness.wedd.name"),
        .summary = say("tardiness.wedd.summary"),
        .published = true,
        .credit = kPaper,
        .pseudocode = rulePseudocode(say("tardiness.wedd.code"), "d/w"),
        .reference = references::kHu},
       wedd},
      {{.id = "subset-dp",
        .name = say("tardiness.subsetDp.name"),
        .summary = say("tardiness.subsetDp.summary"),
        .kind = SolverKind::Exact,
        .published = true,
        .credit = kPaper,
        .sizeLimit = kSubsetDpLimit,
        .pseudocode = sayLines("tardiness.subsetDp.code"),
        .reference = references::kHu},
       huSubsetDp},
      {{.id = "hu-annealing",
        .name = say("tardiness.huAnnealing.name"),
        .summary = say("tardiness.huAnnealing.summary"),
        .published = true,
        .credit = kPaper,
        .options = annealingOptions(),
        .pseudocode = sayLines("tardiness.huAnnealing.code"),
        .reference = references::kHu},
       huAnnealing},
      {{.id = "dynasearch",
        .name = say("tardiness.dynasearch.name"),
        .summary = say("tardiness.dynasearch.summary"),
        .credit = "Congram, Potts and van de Velde (2002)"},
       dynasearch},
      {{.id = "lagrangian",
        .name = say("tardiness.lagrangian.name"),
        .summary = say("tardiness.lagrangian.summary"),
        .kind = SolverKind::Exact,
        .credit = "Tanaka, Fujikuma and Araki (2009)"},
       lagrangian},
      {enumerationInfo(), enumerateBatches},
  };
}

std::string choose(const Instance& instance, Alias alias) {
  constexpr int kMostForPlainTable = 15;
  if (alias == Alias::Search) return "dynasearch";
  return instance.size() <= kMostForPlainTable ? "subset-dp" : "lagrangian";
}

std::vector<CurvePoint> unitCurve(const Instance& instance) {
  return sampledCurve(instance.totalUnits,
                      [&](int unit) { return powerCurve(unit, instance.clock.learningIndex()); });
}

Classification classify(const Instance& /*unused*/) {
  return {Difficulty::Hard, say("hard.atLeast", {"1 || ΣwT", "Lawler 1977"})};
}

}  // namespace

const Model& model() {
  static const TypedModel<Instance> model(
      {.info = {.id = "batch-tardiness",
                .name = say("tardiness.name"),
                .description = say("tardiness.description"),
                .reference = say("tardiness.paper"),
                .notation = "1 | batches, P·r^a | Σ wT",
                .objectives = {sharedObjective("weighted-tardiness")},
                .itemKey = "batches",
                .work = ItemWork::Units,
                .parameters = {unitTimeField(), fields::learningIndex()},
                .itemFields = {batchSizeField(), fields::due(), fields::weight()},
                .generatorOptions = generatorOptions()},
       .read = read,
       .generate = generate,
       .objective = weightedTardiness,
       .schedule = scheduleOf,
       .curve = unitCurve,
       .solvers = solverTable(),
       .choose = choose,
       .classify = classify});
  return model;
}

}  // namespace schedlab::batch_tardiness
