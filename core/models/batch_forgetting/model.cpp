#include "models/batch_forgetting/model.hpp"

#include "common/fields.hpp"
#include "common/typed_model.hpp"
#include "models/batch_forgetting/engine/charges.hpp"
#include "models/batch_forgetting/generator.hpp"
#include "models/batch_forgetting/solvers.hpp"
#include "search/enumeration.hpp"
#include "search/local_search.hpp"
#include "search/references.hpp"
#include "search/rule_steps.hpp"
#include "search/subset_dp.hpp"

namespace schedlab::batch_forgetting {
namespace {

bool forgetsBetweenBatches(const Instance& shop) {
  return shop.transfer != Transfer::Total;
}

bool hasPartialTransfer(const Instance& shop) {
  return shop.transfer == Transfer::Partial;
}

bool hasTotalTransferAndEqualSizes(const Instance& shop) {
  return shop.transfer == Transfer::Total && shop.hasEqualSizes();
}

std::vector<Solver<Instance>> solverTable() {
  const char* paper = "Yang, Zhang and Han (2011)";
  const Text notTotal = say("forgetting.notTotal");
  return {
      {{.id = "algorithm-a",
        .name = say("forgetting.algorithmA.name"),
        .summary = say("forgetting.algorithmA.summary"),
        .published = true,
        .credit = paper,
        .condition = notTotal,
        .pseudocode = rulePseudocode(say("forgetting.algorithmA.code"), "P"),
        .reference = references::kYang},
       algorithmA,
       forgetsBetweenBatches},
      {{.id = "weighted-spt",
        .name = say("forgetting.weightedSpt.name"),
        .summary = say("forgetting.weightedSpt.summary"),
        .published = true,
        .credit = "Smith (1956)",
        .condition = notTotal,
        .pseudocode = rulePseudocode(say("forgetting.weightedSpt.code"), "P/n"),
        .reference = references::kSmith},
       weightedSpt,
       forgetsBetweenBatches},
      {{.id = "algorithm-b",
        .name = say("forgetting.algorithmB.name"),
        .summary = say("forgetting.algorithmB.summary"),
        .published = true,
        .credit = paper,
        .condition = say("forgetting.algorithmB.condition"),
        .pseudocode = sayLines("forgetting.algorithmB.code"),
        .reference = references::kYang},
       algorithmB,
       hasPartialTransfer},
      {{.id = "algorithm-c",
        .name = say("forgetting.algorithmC.name"),
        .summary = say("forgetting.algorithmC.summary"),
        .kind = SolverKind::Exact,
        .published = true,
        .credit = paper,
        .condition = say("forgetting.algorithmC.condition"),
        .pseudocode = sayLines("forgetting.algorithmC.code"),
        .reference = references::kYang},
       algorithmC,
       hasTotalTransferAndEqualSizes},
      {localSearchInfo(), localSearch},
      {{.id = "subset-dp",
        .name = say("forgetting.subsetDp.name"),
        .summary = say("forgetting.subsetDp.summary"),
        .kind = SolverKind::Exact,
        .credit = "Held and Karp (1962)",
        .sizeLimit = kSubsetDpLimit},
       subsetSearch},
      {{.id = "lagrangian",
        .name = say("forgetting.lagrangian.name"),
        .summary = say("forgetting.lagrangian.summary"),
        .kind = SolverKind::Exact},
       lagrangian},
      {enumerationInfo(),
       [](const Instance& shop, Context& context) { return enumerate(Charges(shop, context), context); }},
  };
}

std::string choose(const Instance& shop, Alias alias) {
  if (alias == Alias::Search) return "iterated-local-search";
  if (shop.hasFixedLengths() && forgetsBetweenBatches(shop)) return "weighted-spt";
  if (shop.hasEqualSizes()) return hasPartialTransfer(shop) ? "algorithm-b" : "algorithm-c";
  return shop.batchCount() <= 12 ? "subset-dp" : "lagrangian";
}

/// The factor of each job in turn, with the batches in input order. It jumps back where learning is lost.
std::vector<CurvePoint> curveOf(const Instance& shop) {
  int at = 0;
  int jobsBefore = 0;
  return sampledCurve(shop.jobCount, [&](int position) {
    while (position > jobsBefore + shop.batches[at].size()) jobsBefore += shop.batches[at++].size();
    const Batch& batch = shop.batches[at];
    const int rank = forgetsBetweenBatches(shop) ? position - jobsBefore : position;
    return deJongCurve(rank, batch.learningIndex, shop.incompressibility) * batchFactor(shop, batch, at);
  });
}

Classification classify(const Instance& shop) {
  if (shop.hasFixedLengths() && forgetsBetweenBatches(shop))
    return {Difficulty::Easy, say("easy.plainly", {say("easy.batchRatio")})};
  if (shop.hasEqualSizes()) return {Difficulty::Easy, say("easy.plainly", {say("easy.equalBatches")})};
  return {Difficulty::Unknown, say("hard.unknown")};
}

}  // namespace

const Model& model() {
  static const TypedModel<Instance> model(
      {.info = {.id = "batch-forgetting",
                .name = say("forgetting.name"),
                .description = say("forgetting.description"),
                .reference = say("forgetting.paper"),
                .notation = "1 | batches, DeJong learning, forgetting | ΣΣ C",
                .objectives = {sharedObjective("total-completion")},
                .itemKey = "batches",
                .work = ItemWork::Times,
                .parameters = {transferField(), incompressibilityField()},
                .itemFields = {fields::times(), fields::learningIndex(), batchLearningIndexField()},
                .generatorOptions = generatorOptions()},
       .read = read,
       .generate = generate,
       .objective = totalCompletion,
       .schedule = scheduleOf,
       .curve = curveOf,
       .solvers = solverTable(),
       .choose = choose,
       .classify = classify});
  return model;
}

}  // namespace schedlab::batch_forgetting
