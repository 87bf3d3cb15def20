#include <algorithm>
#include <utility>

#include "common/catalog.hpp"
#include "common/measures.hpp"
#include "shop/classic/narration.hpp"
#include "shop/schedule.hpp"
#include "shop/timeline.hpp"

namespace schedlab::shop {
namespace {

bool hasGraph(const Shop& shop) {
  return shop.layout == Layout::JobShop && !shop.flexible();
}

/// The plan fixes the order of its tasks. The others follow their routes as if the machines were free.
Graph graphOf(const Shop& shop, const Plan& plan) {
  Graph graph;
  graph.nodes.resize(shop.taskCount());
  Timeline timeline(shop);
  std::vector<int> lastOn(shop.machineCount(), kNone);
  for (const int entry : plan) {
    timeline.append(entry, [&](int task, int machine, const Slot& slot) {
      graph.nodes[task] = {shop.tasks[task].job, shop.tasks[task].step, machine,
                           shop.timeGrid().snap(slot.end - slot.start), slot.start};
      if (lastOn[machine] != kNone) graph.fixed.push_back({lastOn[machine], task});
      lastOn[machine] = task;
    });
  }
  std::vector<double> ends(shop.jobCount());
  for (const int job : shop.precedenceOrder()) {
    double head = timeline.ready(job);
    for (const int earlier : shop.jobs[job].after) head = std::max(head, ends[earlier]);
    for (int task = timeline.nextTask(job); task < shop.jobs[job].endTask; ++task) {
      graph.nodes[task] = {job, shop.tasks[task].step, shop.firstMachineOf(task), shop.tasks[task].shortest,
                           head};
      head = shop.normalGrid().snap(head + shop.tasks[task].shortest);
    }
    ends[job] = head;
  }
  return withCriticalPath(shop, std::move(graph));
}

Board completionBoard(const Shop& shop, const std::vector<Operation>& operations) {
  std::vector<double> ends(shop.jobCount());
  for (const Operation& operation : operations)
    ends[operation.item] = std::max(ends[operation.item], operation.end);
  std::vector<Quantity> columns = termColumns(shop);
  columns.push_back({"C", say("tell.completion"), [&](int job) { return ends[job]; }});
  Board board = jobBoard(inputOrder(shop.jobCount()), columns);
  const double latest = *std::max_element(ends.begin(), ends.end());
  for (Board::Row& row : board.rows)
    if (shop.goal != Goal::Makespan || row.values.back() == latest) row.marked = {countOf(columns) - 1};
  return board;
}

}  // namespace

std::vector<Operation> operationsOf(const std::vector<Piece>& pieces) {
  std::vector<Operation> operations;
  operations.reserve(pieces.size());
  for (const Piece& piece : pieces) operations.push_back({piece.job, piece.machine, piece.start, piece.end});
  return operations;
}

Step& drawPlan(Step& step, const Shop& shop, const Plan& plan) {
  const std::vector<Operation> operations = scheduleOf(shop, plan).operations;
  if (hasGraph(shop)) {
    Graph graph = graphOf(shop, plan);
    if (!plan.empty()) graph.machine = machineIn(plan.back());
    step.shows(graph);
  }
  if (plan.empty()) return step.draws(operations);
  return shop.sequenced() ? step.drawsWith(operations, plan.back())
                          : step.draws(operations, {countOf(operations) - 1});
}

Step& drawMachine(Step& step, const Shop& shop, const Plan& plan, int machine) {
  const std::vector<Operation> operations = scheduleOf(shop, plan).operations;
  Sequence fresh = inputOrder(countOf(operations));
  std::erase_if(fresh, [&](int at) { return operations[at].machine != machine; });
  Graph graph = graphOf(shop, plan);
  graph.machine = machine;
  return step.shows(graph).draws(operations, fresh);
}

Graph withCriticalPath(const Shop& shop, Graph graph) {
  const auto endOf = [&](int task) { return graph.nodes[task].head + graph.nodes[task].time; };
  const auto causeOf = [&](int task) {
    const Graph::Node& node = graph.nodes[task];
    const Job& job = shop.jobs[node.item];
    if (task > job.firstTask && areTied(endOf(task - 1), node.head)) return task - 1;
    for (const Graph::Arc& arc : graph.fixed) {
      if (arc.to != task) continue;
      const double setup = shop.setup(node.machine, shop.tasks[arc.from].family, shop.tasks[task].family);
      if (areTied(endOf(arc.from), node.head) || areTied(endOf(arc.from) + setup, node.head)) return arc.from;
    }
    for (const int earlier : job.after)
      if (const int last = shop.jobs[earlier].endTask - 1; areTied(endOf(last), node.head)) return last;
    return kNone;
  };
  int task = 0;
  for (int other = 0; other < shop.taskCount(); ++other)
    if (endOf(other) >= endOf(task)) task = other;
  for (; task != kNone; task = causeOf(task)) graph.criticalPath.push_back(task);
  std::reverse(graph.criticalPath.begin(), graph.criticalPath.end());
  return graph;
}

Step lastStep(const Shop& shop, int line, const Solution& solution) {
  const double objective = objectiveOf(shop, solution.sequence);
  const MeasureInfo goal = sharedObjective(kObjectiveIds[static_cast<int>(shop.goal)]);
  Step step =
      note(line, say("textbook.done", {goal.name, goal.symbol, rounded(objective),
                                       solution.proof ? solution.proof->text : say("tell.unproven")}));
  if (!fitsBoard(shop)) return step;
  if (hasGraph(shop)) step.shows(graphOf(shop, solution.sequence));
  const std::vector<Operation> operations = scheduleOf(shop, solution.sequence).operations;
  return step.shows(completionBoard(shop, operations)).draws(operations);
}

}  // namespace schedlab::shop
