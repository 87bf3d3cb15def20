#include <algorithm>

#include "models/job_shop/classic/one_machine.hpp"
#include "models/job_shop/classic/steps.hpp"

namespace schedlab::job_shop {
namespace {

/// The machine on its own, with the heads and tails that the rest of the graph gives its tasks.
MachineOrder solveAlone(const DisjunctiveGraph& graph, Context& context, int machine,
                        bottleneck_steps::Line line) {
  if (line == bottleneck_steps::kAlone)
    context.trace([&] { return bottleneck_steps::paths(graph, machine); });
  const Sequence& tasks = graph.tasksOn(machine);
  std::vector<Delivery> operations;
  for (const int task : tasks)
    operations.push_back({graph.head(task), graph.shop().tasks[task].shortest, graph.tail(task)});
  const DeliveryOrder best = bestDeliveryOrder(operations, context);
  MachineOrder order{machine, {}, graph.shop().normalGrid().snap(best.value), best.exact};
  for (const int at : best.order) order.tasks.push_back(tasks[at]);
  context.trace([&] { return bottleneck_steps::solved(graph, order, line); });
  return order;
}

/// Solves a fixed machine again, and keeps the new order if the longest path gets shorter.
bool reoptimise(DisjunctiveGraph& graph, Context& context, int machine) {
  const Sequence old = graph.tasksOn(machine);
  const double before = graph.length();
  graph.loosen(machine);
  if (context.spend(graph.work())) return false;
  const MachineOrder order = solveAlone(graph, context, machine, bottleneck_steps::kAgain);
  const bool promising = order.value < cutoffFor(before);
  if (promising) graph.fix(machine, order.tasks);
  const bool better = promising && graph.length() < cutoffFor(before);
  if (!better) graph.fix(machine, old);
  context.spend(graph.work());
  context.trace([&] { return bottleneck_steps::reconsidered(graph, machine, before); });
  return better;
}

}  // namespace

/// Adams, Balas and Zawack (1988): fix the machines one at a time, always the one whose own problem has the
/// greatest value, and each time solve the fixed ones again.
Solution shiftingBottleneck(const Shop& shop, Context& context) {
  constexpr int kPasses = 3;
  offerStandIn(shop, context);
  if (context.limitReached() && !context.best().empty()) return context.solution();
  DisjunctiveGraph graph(shop);
  context.trace([&] { return bottleneck_steps::opening(graph); });
  Sequence open = inputOrder(shop.machineCount());
  std::erase_if(open, [&](int machine) { return graph.tasksOn(machine).empty(); });
  Sequence fixed;
  double bound = 0;

  while (!open.empty() && !context.spend(graph.work())) {
    std::vector<MachineOrder> orders;
    for (const int machine : open)
      if (!context.mustStop())
        orders.push_back(solveAlone(graph, context, machine, bottleneck_steps::kAlone));
    if (context.mustStop()) break;
    if (countOf(orders) > 1) context.trace([&] { return bottleneck_steps::compared(graph, orders); });
    const MachineOrder& bottleneck =
        *std::max_element(orders.begin(), orders.end(),
                          [](const auto& one, const auto& other) { return one.value < other.value; });
    if (fixed.empty() && bottleneck.exact) bound = bottleneck.value;
    graph.fix(bottleneck.machine, bottleneck.tasks);
    context.trace([&] { return bottleneck_steps::fixed(graph, orders, bottleneck); });
    std::erase(open, bottleneck.machine);
    fixed.push_back(bottleneck.machine);

    // Round and round until none of the others gains, but for three passes at most while machines are open.
    const int count = countOf(fixed);
    for (int turn = 0, inVain = 0; inVain < count - 1 && (open.empty() || turn < kPasses * count); ++turn) {
      if (context.mustStop()) break;
      inVain = reoptimise(graph, context, fixed[turn % count]) ? 0 : inVain + 1;
    }
  }
  // Before anything is fixed, no schedule can beat a machine's own problem, unless learning shortens it.
  const bool bounded = shop.goal == Goal::Makespan && !shop.has(kLearning);
  return concluded(shop, context, bottleneck_steps::kAnswer, graph.plan(), std::nullopt,
                   bounded ? bound : -kInfinity);
}

}  // namespace schedlab::job_shop
