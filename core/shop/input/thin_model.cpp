#include "shop/input/thin_model.hpp"

#include <algorithm>
#include <utility>

#include "shop/classic/dispatching.hpp"
#include "shop/graph_solvers.hpp"
#include "shop/input/generator.hpp"
#include "shop/input/notation.hpp"
#include "shop/input/orders.hpp"
#include "shop/input/reader.hpp"
#include "shop/schedule.hpp"
#include "shop/solvers.hpp"
#include "shop/timeline.hpp"

namespace schedlab::shop {
namespace {

/// For each entry of a plan: timing it once more, and copying it out to the caller.
constexpr double kSecondsToHandIn = 3.5e-7;

std::vector<Solver<Shop>> tableOf(const ThinModel& model) {
  std::vector<Solver<Shop>> table = dispatchingSolvers();
  if (model.layout == Layout::ParallelMachines) {
    // With preemption every plan is wrapped round the machines, which is no rule's doing.
    for (Solver<Shop>& rule : table) {
      rule.info.condition = say("solver.noPreemption");
      rule.applies = [](const Shop& shop) { return !shop.preemptive; };
    }
  }
  for (const Solver<Shop>& method : model.methods) {
    const auto same = std::find_if(table.begin(), table.end(),
                                   [&](const Solver<Shop>& row) { return row.info.id == method.info.id; });
    (same == table.end() ? table.emplace_back() : *same) = method;
  }
  if (hasGraphSolvers(model.layout)) {
    for (Solver<Shop>& row : graphSolvers()) table.push_back(std::move(row));
  }
  for (Solver<Shop>& row : generalSolvers()) table.push_back(std::move(row));
  for (Solver<Shop>& row : table) {
    row.run = [run = std::move(row.run)](const Shop& shop, Context& context) {
      context.keepBack(kSecondsToHandIn * (shop.sequenced() ? shop.jobCount() : shop.taskCount()));
      return run(shop, context);
    };
  }
  return table;
}

}  // namespace

std::vector<CurvePoint> curveOf(const Shop& shop) {
  std::vector<int> counts(shop.stationCount());
  std::vector<double> work(shop.stationCount());
  for (int option = 0; option < shop.optionCount(); ++option) {
    ++counts[shop.stationOf(option)];
    work[shop.stationOf(option)] += shop.timeOf(option);
  }
  const auto busiest = std::max_element(counts.begin(), counts.end()) - counts.begin();
  const double mean = work[busiest] / counts[busiest];
  return sampledCurve(counts[busiest],
                      [&](int position) { return shop.factor(position - 1, (position - 1) * mean); });
}

ModelParts<Shop> partsOf(ThinModel model) {
  const Layout layout = model.layout;
  model.info.objectives = sharedObjectives();
  model.info.planned = layout != Layout::SingleMachine && layout != Layout::FlowShop;
  model.info.generatorOptions = generatorOptions(layout);
  return {.info = model.info,
          .read = [layout](const InstanceData& data) { return readShop(data, layout); },
          .generate = [layout](const Values& options,
                               Random& random) { return generate(layout, options, random); },
          .objective = objectiveOf,
          .schedule = [](const Shop& shop, const Plan& plan,
                         const JobOrders& /*unused*/) { return scheduleOf(shop, plan); },
          .curve = curveOf,
          .solvers = tableOf(model),
          .choose =
              [specialCase = model.specialCase](const Shop& shop, Alias alias) {
                std::string method = optimalRule(shop);
                if (method.empty() && specialCase != nullptr) method = specialCase(shop);
                return method.empty() ? chooseSolver(shop, alias) : method;
              },
          .classify = classify,
          .encode = planOf,
          .decode = orderOf};
}

}  // namespace schedlab::shop
