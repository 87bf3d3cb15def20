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

/// The graph, and a chart of the other fixed machines and of this one in this order, which may be empty.
Step& showMachine(Step& step, const DisjunctiveGraph& graph, std::optional<int> machine,
                  const Sequence& order) {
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

enum DeliveryColumn { kHead, kTime, kTail, kEnd, kReach };

/// A row for each task, with the numbers that do not depend on the order.
Board pathBoard(const DisjunctiveGraph& graph, const Sequence& tasks) {
  const Shop& shop = graph.shop();
  return boardOf(say("bottleneck.onMachine", {machineName(shop.firstMachineOf(tasks[0]))}), tasks,
                 {{"r", say("bottleneck.head"), [&](int task) { return graph.head(task); }},
                  {"p", say("dispatch.column.time"), [&](int task) { return shop.tasks[task].shortest; }},
                  {"q", say("bottleneck.tail"), [&](int task) { return graph.tail(task); }}},
                 [&](int task) {
                   return Board::Row{itemName(shop.tasks[task].job), shop.tasks[task].job};
                 });
}

const Board::Row& latestRow(const Board& board) {
  return *std::max_element(board.rows.begin(), board.rows.end(), [](const auto& one, const auto& other) {
    return one.values[kReach] < other.values[kReach];
  });
}

Board deliveryBoard(const DisjunctiveGraph& graph, const Sequence& tasks) {
  const std::vector<Operation> run = inTurn(graph, tasks);
  Board board = pathBoard(graph, tasks);
  board.columns.push_back({"C", say("bottleneck.end")});
  board.columns.push_back({"C + q", say("bottleneck.reach")});
  for (int at = 0; at < countOf(tasks); ++at) {
    board.rows[at].values.push_back(run[at].end);
    board.rows[at].values.push_back(graph.shop().normalGrid().snap(run[at].end + graph.tail(tasks[at])));
  }
  const double value = latestRow(board).values[kReach];
  for (Board::Row& row : board.rows)
    if (row.values[kReach] == value) row.marked = {kReach};
  return board;
}

/// The best order stands among a few of its rearrangements, sorted so that its place gives nothing away.
void askOrder(Step& step, const DisjunctiveGraph& graph, const MachineOrder& best) {
  constexpr int kMostSwaps = 3;
  std::vector<Sequence> orders{best.tasks, {best.tasks.rbegin(), best.tasks.rend()}};
  for (int at = 0; at < std::min(kMostSwaps, countOf(best.tasks) - 1); ++at) {
    orders.push_back(best.tasks);
    std::swap(orders.back()[at], orders.back()[at + 1]);
  }
  std::sort(orders.begin(), orders.end());
  orders.erase(std::unique(orders.begin(), orders.end()), orders.end());
  // A job that comes twice keeps the order of its route, and so its name tells which visit is meant.
  std::erase_if(orders, [&](const Sequence& tasks) {
    for (int at = 1; at < countOf(tasks); ++at)
      for (int before = 0; before < at; ++before)
        if (tasks[before] > tasks[at] &&
            graph.shop().tasks[tasks[before]].job == graph.shop().tasks[tasks[at]].job)
          return tasks != best.tasks;
    return false;
  });
  std::vector<Contender> contenders;
  contenders.reserve(orders.size());
  for (const Sequence& tasks : orders)
    contenders.push_back(
        {orderOf(jobsOf(graph.shop(), tasks)), {}, latestRow(deliveryBoard(graph, tasks)).values[kReach]});
  askForBest(step, say("bottleneck.askOrder", {machineName(best.machine)}), "max (C + q)", contenders);
}

Board valueBoard(const std::vector<MachineOrder>& orders) {
  return boardOf(say("textbook.machine"), inputOrder(countOf(orders)),
                 {{"V", say("bottleneck.value"), [&](int at) { return orders[at].value; }}},
                 [&](int at) { return Board::Row{machineName(orders[at].machine)}; });
}

}  // namespace

Step opening(const DisjunctiveGraph& graph) {
  const Shop& shop = graph.shop();
  Step step = note(kDraw, say("bottleneck.opening", {rounded(graph.length())}));
  if (!fitsBoard(shop)) return step;
  return step.shows(jobBoard(inputOrder(shop.jobCount()), machineColumns(shop)))
      .shows(pictureOf(graph, std::nullopt))
      .draws({});
}

Step paths(const DisjunctiveGraph& graph, int machine) {
  Board board = pathBoard(graph, graph.tasksOn(machine));
  // The row with the most around it is the best example.
  Board::Row& row =
      *std::max_element(board.rows.begin(), board.rows.end(), [](const auto& one, const auto& other) {
        return one.values[kHead] + one.values[kTail] < other.values[kHead] + other.values[kTail];
      });
  row.marked = {kHead, kTail};
  Step step = note(kPaths, say("bottleneck.paths", {machineName(machine), row.label,
                                                    rounded(row.values[kHead]), rounded(row.values[kTail])}));
  return fitsBoard(graph.shop()) ? showMachine(step.shows(board), graph, machine, {}) : step;
}

Step solved(const DisjunctiveGraph& graph, const MachineOrder& order, Line line) {
  const Board board = deliveryBoard(graph, order.tasks);
  const Board::Row& latest = latestRow(board);
  Step step = note(
      line, say(!order.exact     ? "bottleneck.gaveUp"
                : line == kAgain ? "bottleneck.again"
                                 : "bottleneck.solved",
                {machineName(order.machine), orderOf(jobsOf(graph.shop(), order.tasks)), rounded(order.value),
                 latest.label, rounded(latest.values[kEnd]), rounded(latest.values[kTail])}));
  if (!fitsBoard(graph.shop())) return step;
  if (order.exact && line == kAlone) askOrder(step, graph, order);
  return showMachine(step.shows(board), graph, order.machine, order.tasks);
}

Step compared(const DisjunctiveGraph& graph, const std::vector<MachineOrder>& orders) {
  Step step = note(kCompare, say("bottleneck.compared", {countOf(orders)}));
  return fitsBoard(graph.shop()) ? showMachine(step.shows(valueBoard(orders)), graph, std::nullopt, {})
                                 : step;
}

Step fixed(const DisjunctiveGraph& graph, const std::vector<MachineOrder>& orders,
           const MachineOrder& bottleneck) {
  const Sequence& tasks = graph.tasksOn(bottleneck.machine);
  const std::initializer_list<Filling> facts{machineName(bottleneck.machine), rounded(bottleneck.value),
                                             orderOf(jobsOf(graph.shop(), tasks)), rounded(graph.length())};
  Step step = note(kFix, say(tasks != bottleneck.tasks ? "bottleneck.mended"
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
  Step step = note(kKeep, say(graph.length() < before ? "bottleneck.improved" : "bottleneck.kept",
                              {machineName(machine), orderOf(jobsOf(graph.shop(), tasks)), rounded(before),
                               rounded(graph.length())}));
  if (!fitsBoard(graph.shop())) return step;
  return showMachine(step.shows(deliveryBoard(graph, tasks)), graph, machine, tasks);
}

}  // namespace schedlab::job_shop::bottleneck_steps
