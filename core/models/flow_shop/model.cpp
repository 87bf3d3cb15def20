#include "models/flow_shop/model.hpp"

#include "common/fields.hpp"
#include "common/typed_model.hpp"
#include "models/flow_shop/evaluator.hpp"
#include "models/flow_shop/generator.hpp"
#include "models/flow_shop/solvers.hpp"
#include "search/enumeration.hpp"

namespace schedlab::flow_shop {
namespace {

bool hasTwoMachines(const Instance& shop) {
  return shop.machineCount() == 2;
}

std::vector<Solver<Instance>> solverTable() {
  return {
      {{.id = "johnson",
        .name = {"Johnson's rule", "Johnson 规则"},
        .summary = {"Sorts by the two machines' times. Optimal.", "按两台机器上的加工时间排序，结果最优。"},
        .kind = SolverKind::Exact,
        .published = true,
        .credit = "Johnson (1954)",
        .condition = Text{"exactly two machines", "恰好有两台机器"}},
       johnson,
       hasTwoMachines},
      {{.id = "palmer",
        .name = {"Palmer", "Palmer 算法"},
        .summary = {"Jobs whose times grow along the line go first.", "加工时间斜度大的工件排在前面。"},
        .published = true,
        .credit = "Palmer (1965)"},
       palmer},
      {{.id = "gupta",
        .name = {"Gupta", "Gupta 算法"},
        .summary = {"Sorts by each job's quickest pair of neighbouring machines.",
                    "按各工件在相邻两台机器上的最短时间之和排序。"},
        .published = true,
        .credit = "Gupta (1971)"},
       gupta},
      {{.id = "cds",
        .name = {"CDS", "CDS 算法"},
        .summary = {"The best of m − 1 two-machine problems, each solved by Johnson's rule.",
                    "用 Johnson 规则求解 m − 1 个两台机器问题，取最好的结果。"},
        .published = true,
        .credit = "Campbell, Dudek and Smith (1970)"},
       cds},
      {{.id = "ra",
        .name = {"Rapid access", "RA 算法"},
        .summary = {"Johnson's rule on two weighted sums of the times.",
                    "对加工时间的两个加权和使用 Johnson 规则。"},
        .published = true,
        .credit = "Dannenbring (1977)"},
       rapidAccess},
      {{.id = "tang-huang",
        .name = {"Tang–Huang", "唐–黄算法"},
        .summary = {"Compares jobs by the sign of their slope, then by their work without one end machine.",
                    "先比较斜度的符号，再比较去掉首台或末台机器后的加工时间之和。"},
        .published = true,
        .credit = "Tang and Huang (2013)"},
       tangHuang},
      {{.id = "neh",
        .name = {"NEH", "NEH 算法"},
        .summary = {"Takes the longest jobs first, and inserts each where it costs least.",
                    "按总加工时间从大到小，把每个工件插入到最好的位置。"},
        .published = true,
        .credit = "Nawaz, Enscore and Ham (1983)"},
       neh},
      {{.id = "iterated-greedy",
        .name = {"Iterated greedy", "迭代贪心算法"},
        .summary = {"Takes a few jobs out, puts them back where they fit best, and repeats.",
                    "反复取出几个工件，再把它们插回最好的位置。"},
        .credit = "Ruiz and Stützle (2007)"},
       iteratedGreedy},
      {{.id = "beam-search",
        .name = {"Beam search", "集束搜索"},
        .summary =
            {"Builds the order from both ends, keeping ever more of the most promising partial orders.",
             "从两端构造排序，并逐轮保留更多有希望的部分排序。"},
        .credit = "Libralesso, Focke, Secardin and Jost (2022)"},
       beamSearch},
      {{.id = "beam-and-greedy",
        .name = {"Beam search and iterated greedy", "集束搜索与迭代贪心"},
        .summary = {"The two searches take turns, and share their best schedule.",
                    "两种搜索轮流运行，共享当前最好的排序。"}},
       heuristicPortfolio},
      {{.id = "branch-and-bound",
        .name = {"Branch and bound", "分支定界法"},
        .summary = {"Fixes jobs at either end, and cuts each branch whose bound cannot beat the best order.",
                    "在两端固定工件，剪去下界不优于当前最好排序的分支。"},
        .kind = SolverKind::Exact,
        .credit = "Potts (1980); Gmys, Mezmaz, Melab and Tuyttens (2020)"},
       branchAndBound},
      {{.id = "portfolio",
        .name = {"Portfolio", "组合算法"},
        .summary =
            {"NEH, beam search, iterated greedy and branch and bound take turns until there is a proof.",
             "NEH、集束搜索、迭代贪心和分支定界轮流运行，直到证明最优。"},
        .kind = SolverKind::Exact},
       portfolio},
      {enumerationInfo(),
       [](const Instance& shop, Context& context) { return enumerate(Evaluator(shop), context); }},
  };
}

std::string choose(const Instance& shop, Alias alias) {
  if (hasTwoMachines(shop)) return "johnson";
  return alias == Alias::Search ? "beam-and-greedy" : "portfolio";
}

std::vector<CurvePoint> flatCurve(const Instance& shop) {
  return sampledCurve(shop.jobCount(), [](int /*position*/) { return 1.0; });
}

}  // namespace

const Model& model() {
  static const TypedModel<Instance> model({.info = {.id = "flow-shop",
                                                    .name = {"Flow shop", "流水车间"},
                                                    .notation = "Fm | prmu | Cmax",
                                                    .objective = {"Makespan", "最大完工时间"},
                                                    .timesByMachine = true,
                                                    .itemFields = {fields::times()},
                                                    .generatorOptions = generatorOptions()},
                                           .read = read,
                                           .generate = generate,
                                           .objective = makespan,
                                           .schedule = scheduleOf,
                                           .curve = flatCurve,
                                           .solvers = solverTable(),
                                           .choose = choose});
  return model;
}

}  // namespace schedlab::flow_shop
