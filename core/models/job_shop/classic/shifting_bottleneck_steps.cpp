#include <algorithm>

#include "models/job_shop/classic/steps.hpp"

namespace schedlab::job_shop::bottleneck_steps {
namespace {

Graph pictureOf(const DisjunctiveGraph& graph, std::optional<int> machine) {
  const Shop& shop = graph.shop();
  Graph picture{.machine = machine};
  for (int task = 0; task < shop.taskCount(); ++task) {
    const Task& it = shop.tasks[task];
    picture.nodes.push_back({it.job, it.step, shop.firstMachineOf(task), it.shortest, graph.head(task)});
  }
  for (int each = 0; each < shop.machineCount(); ++each) {
    const Sequence& tasks = graph.tasksOn(each);
    for (int at = 1; graph.isFixed(each) && at < countOf(tasks); ++at)
      picture.fixed.push_back({tasks[at - 1], tasks[at]});
  }
  return withCriticalPath(shop, picture);
}

/// The tasks one after another, none before its head.
std::vector<Operation> inTurn(const DisjunctiveGraph& graph, const Sequence& tasks) {
  const Shop& shop = graph.shop();
  std::vector<Operation> operations;
  double free = 0;
  for (const int task : tasks) {
    const Task& it = shop.tasks[task];
    const double start = std::max(free, graph.head(task));
    free = shop.normalGrid().snap(start + it.shortest);
    operations.push_back(
        {.item = it.job, .machine = shop.firstMachineOf(task), .start = start, .end = free, .step = it.step});
  }
  return operations;
}

/// The graph, and a chart of the fixed machines and of this one in this order.
Step& showMachine(Step& step, const DisjunctiveGraph& graph, int machine, const Sequence& order) {
  std::vector<Operation> operations = inTurn(graph, order);
  for (int other = 0; other < graph.shop().machineCount(); ++other) {
    if (other == machine || !graph.isFixed(other)) continue;
    for (const Operation& operation : inTurn(graph, graph.tasksOn(other))) operations.push_back(operation);
  }
  return step.shows(pictureOf(graph, machine)).draws(operations, inputOrder(countOf(order)));
}

Sequence jobsOf(const Shop& shop, Sequence tasks) {
  for (int& task : tasks) task = shop.tasks[task].job;
  return tasks;
}

Board deliveryBoard(const DisjunctiveGraph& graph, const Sequence& tasks) {
  constexpr int kValue = 4;
  const Shop& shop = graph.shop();
  const std::vector<Operation> run = inTurn(graph, tasks);
  Board board =
      boardOf(say("bottleneck.onMachine", {machineName(run[0].machine)}), inputOrder(countOf(tasks)),
              {{"r", say("bottleneck.head"), [&](int at) { return graph.head(tasks[at]); }},
               {"p", say("dispatch.column.time"), [&](int at) { return shop.tasks[tasks[at]].shortest; }},
               {"q", say("bottleneck.tail"), [&](int at) { return graph.tail(tasks[at]); }},
               {"C", say("bottleneck.end"), [&](int at) { return run[at].end; }},
               {"C + q", say("bottleneck.reach"),
                [&](int at) { return shop.normalGrid().snap(run[at].end + graph.tail(tasks[at])); }}},
              [&](int at) {
                return Board::Row{itemName(run[at].item), run[at].item};
              });
  double value = 0;
  for (const Board::Row& row : board.rows) value = std::max(value, row.values[kValue]);
  for (Board::Row& row : board.rows)
    if (row.values[kValue] == value) row.marked = {kValue};
  return board;
}

Board valueBoard(const std::vector<MachineOrder>& orders) {
  return boardOf(say("textbook.machine"), inputOrder(countOf(orders)),
                 {{"V", say("bottleneck.value"), [&](int at) { return orders[at].value; }}},
                 [&](int at) { return Board::Row{machineName(orders[at].machine)}; });
}

}  // namespace

Step opening(const DisjunctiveGraph& graph) {
  const Shop& shop = graph.shop();
  Step step = note(0, say("bottleneck.opening", {rounded(graph.length())}));
  if (!fitsBoard(shop)) return step;
  return step.shows(jobBoard(inputOrder(shop.jobCount()), machineColumns(shop)))
      .shows(pictureOf(graph, std::nullopt))
      .draws({});
}

Step solved(const DisjunctiveGraph& graph, const MachineOrder& order, int line) {
  const Text sentence =
      say(order.exact ? "bottleneck.solved" : "bottleneck.gaveUp",
          {machineName(order.machine), orderOf(jobsOf(graph.shop(), order.tasks)), rounded(order.value)});
  Step step =
      note(line, line == 2 ? sentence : say("bottleneck.again", {machineName(order.machine), sentence}));
  if (!fitsBoard(graph.shop())) return step;
  return showMachine(step.shows(deliveryBoard(graph, order.tasks)), graph, order.machine, order.tasks);
}

Step compared(const DisjunctiveGraph& graph, const std::vector<MachineOrder>& orders) {
  Step step = note(3, say("bottleneck.compared", {countOf(orders)}));
  return fitsBoard(graph.shop()) ? step.shows(valueBoard(orders)).shows(pictureOf(graph, std::nullopt))
                                 : step;
}

Step fixed(const DisjunctiveGraph& graph, const std::vector<MachineOrder>& orders,
           const MachineOrder& bottleneck) {
  const Sequence& tasks = graph.tasksOn(bottleneck.machine);
  const std::initializer_list<Filling> facts{machineName(bottleneck.machine), rounded(bottleneck.value),
                                             orderOf(jobsOf(graph.shop(), tasks)), rounded(graph.length())};
  Step step = note(4, say(tasks != bottleneck.tasks ? "bottleneck.mended"
                          : countOf(orders) == 1    ? "bottleneck.last"
                                                    : "bottleneck.fixed",
                          facts));
  if (!fitsBoard(graph.shop())) return step;
  Board board = valueBoard(orders);
  askFrom(step, say("bottleneck.ask"), board, 0, Direction::Descending);
  Board::Row& row = board.rows[&bottleneck - orders.data()];
  row.state = Board::State::Chosen;
  row.marked = {0};
  return showMachine(step.shows(board), graph, bottleneck.machine, tasks);
}

Step reconsidered(const DisjunctiveGraph& graph, int machine, double before) {
  const Sequence& tasks = graph.tasksOn(machine);
  Step step = note(6, say(graph.length() < before ? "bottleneck.improved" : "bottleneck.kept",
                          {machineName(machine), orderOf(jobsOf(graph.shop(), tasks)), rounded(before),
                           rounded(graph.length())}));
  if (!fitsBoard(graph.shop())) return step;
  return showMachine(step.shows(deliveryBoard(graph, tasks)), graph, machine, tasks);
}

}  // namespace schedlab::job_shop::bottleneck_steps
