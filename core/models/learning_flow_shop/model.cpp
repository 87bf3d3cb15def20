#include "models/learning_flow_shop/model.hpp"

#include "common/fields.hpp"
#include "common/typed_model.hpp"
#include "models/learning_flow_shop/evaluator.hpp"
#include "models/learning_flow_shop/generator.hpp"
#include "models/learning_flow_shop/solvers.hpp"
#include "search/enumeration.hpp"
#include "search/local_search.hpp"

namespace schedlab::learning_flow_shop {
namespace {

bool hasTwoMachines(const Instance& shop) {
  return shop.machineCount() == 2;
}

std::vector<Solver<Instance>> solverTable() {
  const Text twoMachines{"exactly two machines", "恰好有两台机器"};
  const char* paper = "Wang, Bai, Wang and Yin";
  return {
      {{.id = "wang-heuristic",
        .name = {"Wang heuristic", "王氏启发式算法"},
        .summary = {"The best of four priority rules, then one pass of swaps.",
                    "取四种优先规则中最好的排序，再做一遍两两交换。"},
        .published = true,
        .credit = paper,
        .condition = twoMachines},
       wangHeuristic,
       hasTwoMachines},
      {{.id = "wang-branch-and-bound",
        .name = {"Wang branch and bound", "王氏分支定界算法"},
        .summary = {"Depth first, with one dominance rule and two lower bounds. Practical to about 15 jobs.",
                    "深度优先搜索，使用一条优势性质和两个下界。适用于约 15 个工件以内。"},
        .kind = SolverKind::Exact,
        .published = true,
        .credit = paper,
        .condition = twoMachines},
       wangBranchAndBound,
       hasTwoMachines},
      {localSearchInfo(), localSearch},
      {{.id = "label-dp",
        .name = {"Label DP", "标号动态规划"},
        .summary = {"A dynamic programme over sets of jobs that keeps only the orders that no other beats.",
                    "在工件集合上做动态规划，只保留不被其他排序占优的排序。"},
        .kind = SolverKind::Exact},
       labelSearch},
      {{.id = "lagrangian",
        .name = {"Lagrangian relaxation", "拉格朗日松弛"},
        .summary = {"The label DP under a tight bound from priced jobs. The bound needs two machines.",
                    "给工件定价得到很紧的下界，再做标号动态规划。该下界适用于两台机器。"},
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

}  // namespace

const Model& model() {
  static const TypedModel<Instance> model(
      {.info = {.id = "learning-flow-shop",
                .name = {"Flow shop with truncated learning", "具有截断学习效应的流水车间"},
                .notation = "Fm | prmu, p·max(r^a, b) | ΣwC",
                .objective = {"Total weighted completion time", "加权总完工时间"},
                .timesByMachine = true,
                .parameters = {fields::learningIndex(), truncationField()},
                .itemFields = {fields::times(), fields::weight()},
                .generatorOptions = generatorOptions()},
       .read = read,
       .generate = generate,
       .objective = weightedCompletion,
       .schedule = scheduleOf,
       .curve = curveOf,
       .solvers = solverTable(),
       .choose = choose});
  return model;
}

}  // namespace schedlab::learning_flow_shop
