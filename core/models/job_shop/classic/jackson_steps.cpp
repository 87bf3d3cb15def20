#include <algorithm>

#include "models/job_shop/classic/steps.hpp"

namespace schedlab::job_shop::jackson_steps {
namespace {

double timeAt(const Shop& shop, int job, int step) {
  return shop.tasks[shop.jobs[job].firstTask + step].shortest;
}

Text machineAt(const Shop& shop, int job, int step) {
  return machineName(shop.firstMachineOf(shop.jobs[job].firstTask + step));
}

Board groupBoard(const Shop& shop, const Sequence& jobs, const Sequence& order) {
  const auto position = [&](int job) {
    const auto found = std::find(order.begin(), order.end(), job);
    return found == order.end() ? Board::kBlank : static_cast<double>(found - order.begin() + 1);
  };
  Board board = jobBoard(jobs, {{"a", say("jackson.first", {machineAt(shop, jobs[0], 0)}),
                                 [&](int job) { return timeAt(shop, job, 0); }},
                                {"b", say("jackson.second", {machineAt(shop, jobs[0], 1)}),
                                 [&](int job) { return timeAt(shop, job, 1); }},
                                {"k", say("tell.position"), position}});
  setState(board, order, Board::State::Done);
  return board;
}

}  // namespace

Step grouped(const Shop& shop, const Routes& routes) {
  Step step = note(0, shop.machineCount() == 1
                          ? say("jackson.oneMachine")
                          : say("jackson.grouped", {machineName(0), machineName(1),
                                                    orderOf(routes.crossing[0]), orderOf(routes.crossing[1]),
                                                    orderOf(routes.staying[0]), orderOf(routes.staying[1])}));
  if (!fitsBoard(shop)) return step;
  return drawPlan(step.shows(jobBoard(inputOrder(shop.jobCount()), machineColumns(shop))), shop, {});
}

Step group(const Shop& shop, const Sequence& jobs) {
  Step step = note(
      1, say("jackson.group", {machineAt(shop, jobs[0], 0), machineAt(shop, jobs[0], 1), orderOf(jobs)}));
  return fitsBoard(shop) ? step.shows(groupBoard(shop, jobs, {})) : step;
}

Step placed(const Shop& shop, const Sequence& jobs, const Sequence& order, int position, bool inFront) {
  const int job = order[position];
  const int side = inFront ? 0 : 1;
  Step step = note(2 + side, say(inFront ? "jackson.front" : "jackson.back",
                                 {rounded(timeAt(shop, job, side)), itemName(job), position + 1}));
  if (!fitsBoard(shop)) return step;
  Sequence left = jobs;
  std::erase_if(left,
                [&](int each) { return each != job && std::count(order.begin(), order.end(), each) > 0; });
  askForBest(step, say("johnson.which"), "min(a, b)", contendersOf(left, [&](int each) {
               return std::min(timeAt(shop, each, 0), timeAt(shop, each, 1));
             }));
  Board board = groupBoard(shop, jobs, order);
  chooseRow(board, job, {side});
  return step.shows(board);
}

Step lined(const Shop& shop, const Routes& routes, const Plan& plan, int machine) {
  Step step = note(4 + machine, say("jackson.lined", {machineName(machine), orderOf(routes.crossing[machine]),
                                                      orderOf(routes.staying[machine]),
                                                      orderOf(routes.crossing[1 - machine])}));
  if (!fitsBoard(shop)) return step;
  Board board = jobBoard(inputOrder(shop.jobCount()), machineColumns(shop));
  for (Board::Row& row : board.rows)
    if (!std::isnan(row.values[machine])) row.marked = {machine};
  return drawMachine(step.shows(board), shop, plan, machine);
}

}  // namespace schedlab::job_shop::jackson_steps
