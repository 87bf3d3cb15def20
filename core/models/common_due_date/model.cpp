#include "models/common_due_date/model.hpp"

#include "common/fields.hpp"
#include "common/learning.hpp"
#include "common/typed_model.hpp"
#include "models/common_due_date/evaluator.hpp"
#include "models/common_due_date/generator.hpp"
#include "models/common_due_date/solvers.hpp"
#include "search/enumeration.hpp"
#include "search/local_search.hpp"

namespace schedlab::common_due_date {
namespace {

std::vector<Solver<Instance>> solverTable() {
  const std::string paper = "Yu, Deng and Zeng (2015)";
  return {
      {{.id = "wspt-penalty",
        .name = {"Time over penalty", "WSPT 规则（罚因子）"},
        .summary = {"Sorts by a/α. Optimal when theorem 1 or 3 applies.",
                    "按 a/α 非降序排列。满足定理 1 或定理 3 的条件时最优。"},
        .published = true,
        .credit = paper},
       wsptPenalty},
      {{.id = "wspt-award",
        .name = {"Time over award", "WSPT 规则（奖因子）"},
        .summary = {"Sorts by a/β. Optimal when theorem 2, corrected for setups, applies.",
                    "按 a/β 非降序排列。满足定理 2（已计入安装时间）的条件时最优。"},
        .published = true,
        .credit = paper},
       wsptAward},
      {{.id = "spt",
        .name = {"Shortest first", "SPT 规则"},
        .summary = {"Sorts by normal time. Optimal when all jobs have the same penalty and the same award.",
                    "按正常加工时间非降序排列。所有工件的罚因子相同且奖因子相同时最优。"},
        .published = true,
        .credit = paper},
       spt},
      {{.id = "yu-heuristic",
        .name = {"Yu's heuristic", "余英等的启发式算法"},
        .summary = {"Sorts by one ratio, then sorts the early or the late jobs again by the other.",
                    "先按一种比值排序，再把超前或延误的工件按另一种比值重排。"},
        .published = true,
        .credit = paper},
       yuHeuristic},
      {{.id = "yu-branch-and-bound",
        .name = {"Yu's branch and bound", "余英等的分枝定界算法"},
        .summary = {"The search as printed. Its three rules can cut the optimum, so it proves nothing.",
                    "按原文实现的搜索。其三条剪枝规则都可能剪去最优解，所以不能证明最优。"},
        .published = true,
        .credit = paper},
       yuBranchAndBound},
      {localSearchInfo(), localSearch},
      {{.id = "label-dp",
        .name = {"Label DP", "标号动态规划"},
        .summary = {"Builds sets of first jobs, and keeps only those orders of each that can still win.",
                    "逐步扩大最先加工的工件集合，每个集合只保留仍可能最优的排序。"},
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

}  // namespace

const Model& model() {
  static const TypedModel<Instance> model(
      {.info = {.id = "common-due-date",
                .name = {"Common due date", "共同交货期"},
                .notation = "1 | LE, s_psd, d_j = d | Σ (αT − βE)",
                .objective = {"Penalties less awards", "延误罚与超前奖之差"},
                .parameters = {fields::due(), workExponentField(), learningIndexField(), setupRateField()},
                .itemFields = {timeField(), penaltyField(), awardField()},
                .generatorOptions = generatorOptions()},
       .read = read,
       .generate = generate,
       .objective = objectiveOf,
       .schedule = scheduleOf,
       .curve = curveOf,
       .solvers = solverTable(),
       .choose = choose});
  return model;
}

}  // namespace schedlab::common_due_date
