#include "models/batch_forgetting/model.hpp"

#include "common/fields.hpp"
#include "common/typed_model.hpp"
#include "models/batch_forgetting/engine/charges.hpp"
#include "models/batch_forgetting/generator.hpp"
#include "models/batch_forgetting/solvers.hpp"
#include "search/enumeration.hpp"
#include "search/local_search.hpp"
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
  const Text notTotal{"the transfer to be none or partial", "学习效应没有传递或只有部分传递"};
  return {
      {{.id = "algorithm-a",
        .name = {"Algorithm A", "算法 A"},
        .summary = {"The shortest batch goes first. Optimal only with no transfer and equal batch sizes.",
                    "按批长非降序排列。仅在没有传递且各批工件数相等时最优。"},
        .published = true,
        .condition = notTotal},
       algorithmA,
       forgetsBetweenBatches},
      {{.id = "weighted-spt",
        .name = {"Length per job", "加权 SPT 规则"},
        .summary =
            {"Corrects algorithm A: sorts by batch length over number of jobs. Optimal with no transfer.",
             "算法 A 的修正：按批长与工件数之比排序。没有传递时最优。"},
        .credit = "Smith (1956)",
        .condition = notTotal},
       weightedSpt,
       forgetsBetweenBatches},
      {{.id = "algorithm-b",
        .name = {"Algorithm B", "算法 B"},
        .summary =
            {"Assigns batches to positions. Optimal with equal batch sizes, and a heuristic otherwise.",
             "把各批指派到各位置。各批工件数相等时最优，否则是启发式算法。"},
        .published = true,
        .condition = Text{"partial transfer", "学习效应有部分传递"}},
       algorithmB,
       hasPartialTransfer},
      {{.id = "algorithm-c",
        .name = {"Algorithm C", "算法 C"},
        .summary = {"Assigns batches to positions, with all learning carried over. Optimal.",
                    "在学习效应全部传递时把各批指派到各位置，结果最优。"},
        .kind = SolverKind::Exact,
        .published = true,
        .condition = Text{"total transfer and equal batch sizes", "学习效应有总的传递，且各批的工件数相等"}},
       algorithmC,
       hasTotalTransferAndEqualSizes},
      {localSearchInfo(), localSearch},
      {{.id = "subset-dp",
        .name = {"Subset DP", "子集动态规划"},
        .summary = {"Finds the best order of every set of first batches.",
                    "对最先加工的批的每个集合求出最优排序。"},
        .kind = SolverKind::Exact,
        .credit = "Held and Karp (1962)",
        .sizeLimit = kSubsetDpLimit},
       subsetSearch},
      {{.id = "lagrangian",
        .name = {"Lagrangian DP", "拉格朗日动态规划"},
        .summary =
            {"Puts a price on each batch to get a tight bound, and searches only the sets that it leaves.",
             "给每批定价以得到很紧的下界，只搜索未被下界排除的集合。"},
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

}  // namespace

const Model& model() {
  static const TypedModel<Instance> model(
      {.info = {.id = "batch-forgetting",
                .name = {"Batches with forgetting", "具有遗忘效应的间歇批生产"},
                .notation = "1 | batches, DeJong learning, forgetting | ΣΣ C",
                .objective = {"Total completion time", "总完工时间"},
                .itemKey = "batches",
                .parameters = {transferField(), incompressibilityField()},
                .itemFields = {fields::times(), fields::learningIndex(), batchLearningIndexField()},
                .generatorOptions = generatorOptions()},
       .read = read,
       .generate = generate,
       .objective = totalCompletion,
       .schedule = scheduleOf,
       .curve = curveOf,
       .solvers = solverTable(),
       .choose = choose});
  return model;
}

}  // namespace schedlab::batch_forgetting
