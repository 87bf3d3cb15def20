#include "flow_shop/model.hpp"

#include "common/fields.hpp"
#include "common/typed_model.hpp"
#include "flow_shop/evaluator.hpp"
#include "flow_shop/generator.hpp"
#include "flow_shop/solvers.hpp"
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
      {enumerationInfo(),
       [](const Instance& shop, Context& context) { return enumerate(Evaluator(shop), context); }},
  };
}

std::string choose(const Instance& shop, Alias /*alias*/) {
  if (hasTwoMachines(shop)) return "johnson";
  return shop.jobCount() <= 10 ? "enumerate" : "cds";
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
