#include "models/batch_tardiness/model.hpp"

#include "common/fields.hpp"
#include "common/learning.hpp"
#include "common/typed_model.hpp"
#include "models/batch_tardiness/evaluator.hpp"
#include "models/batch_tardiness/generator.hpp"
#include "models/batch_tardiness/solvers.hpp"
#include "search/enumeration.hpp"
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
        .name = {"SPT", "SPT 规则"},
        .summary = {"The shortest batch goes first.", "加工时间最短的批次排在前面。"},
        .published = true,
        .credit = "Smith (1956)"},
       spt},
      {{.id = "wspt",
        .name = {"WSPT", "WSPT 规则"},
        .summary = {"The batch with the least time for its weight goes first.",
                    "加工时间与权重之比最小的批次排在前面。"},
        .published = true,
        .credit = "Smith (1956)"},
       wspt},
      {{.id = "edd",
        .name = {"EDD", "EDD 规则"},
        .summary = {"The batch with the earliest due date goes first.", "交货期最早的批次排在前面。"},
        .published = true,
        .credit = "Jackson (1955)"},
       edd},
      {{.id = "wedd",
        .name = {"WEDD", "WEDD 规则"},
        .summary = {"The batch with the earliest due date for its weight goes first.",
                    "交货期与权重之比最小的批次排在前面。"},
        .published = true,
        .credit = kPaper},
       wedd},
      {{.id = "subset-dp",
        .name = {"Subset dynamic programme", "子集动态规划"},
        .summary = {"Finds the least cost of every set of batches that could come last. Optimal.",
                    "对每个可能排在最后的批次集合求最小费用，结果最优。"},
        .kind = SolverKind::Exact,
        .published = true,
        .credit = kPaper,
        .sizeLimit = kSubsetDpLimit},
       huSubsetDp},
      {{.id = "hu-annealing",
        .name = {"Simulated annealing", "模拟退火算法"},
        .summary = {"Swaps random batches, and accepts fewer bad swaps as the temperature falls.",
                    "随机交换两个批次；温度越低，越少接受变差的交换。"},
        .published = true,
        .credit = kPaper,
        .options = annealingOptions()},
       huAnnealing},
      {{.id = "dynasearch",
        .name = {"Iterated dynasearch", "迭代动态搜索"},
        .summary =
            {"Makes the best set of independent moves at each step, then shakes the order and starts again.",
             "每一步同时执行一组最好的互不重叠的移动，再随机扰动后重新搜索。"},
        .credit = "Congram, Potts and van de Velde (2002)"},
       dynasearch},
      {{.id = "lagrangian",
        .name = {"Lagrangian relaxation", "拉格朗日松弛"},
        .summary =
            {"Bounds the cost by shortest paths with a price for each batch, and tightens the bound until it meets a schedule. Optimal.",
             "为每个批次定价，用最短路求下界，并逐步收紧直到与某个排序相等，结果最优。"},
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

}  // namespace

const Model& model() {
  static const TypedModel<Instance> model(
      {.info = {.id = "batch-tardiness",
                .name = {"Batches with due dates", "带交货期的批次排序"},
                .notation = "1 | batches, P·r^a | Σ wT",
                .objective = {"Total weighted tardiness", "加权延误总时间"},
                .itemKey = "batches",
                .parameters = {unitTimeField(), fields::learningIndex()},
                .itemFields = {batchSizeField(), fields::due(), fields::weight()},
                .generatorOptions = generatorOptions()},
       .read = read,
       .generate = generate,
       .objective = weightedTardiness,
       .schedule = scheduleOf,
       .curve = unitCurve,
       .solvers = solverTable(),
       .choose = choose});
  return model;
}

}  // namespace schedlab::batch_tardiness
