#include <algorithm>

#include "models/parallel_machines/classic/steps.hpp"
#include "shop/schedule.hpp"

namespace schedlab::parallel_machines::assignment_steps {
namespace {

using Position = PositionMatching::Position;

Position positionOf(const PositionMatching& matching, int job) {
  for (const Position& position : matching.positions())
    if (position.holder == job) return position;
  return {.machine = kNone};
}

Board timesAndCosts(const Shop& shop, const PositionMatching& matching) {
  std::vector<Quantity> columns = machineColumns(shop);
  columns.push_back({"k", say("matching.fromEnd"), [&](int job) {
                       const Position position = positionOf(matching, job);
                       return position.machine == kNone ? Board::kBlank : position.fromEnd;
                     }});
  columns.push_back({"k · p", say("matching.cost"), [&](int job) {
                       const Position position = positionOf(matching, job);
                       return position.machine == kNone ? Board::kBlank : matching.cost(job, position);
                     }});
  Board board = jobBoard(sortedBy(shop.jobCount(), [&](int job) { return -shop.jobs[job].work; }), columns);
  for (const Position& position : matching.positions()) {
    if (position.holder == kNone) continue;
    chooseRow(board, position.holder, {position.machine});
    setState(board, {position.holder}, Board::State::Done);
  }
  return board;
}

/// For a job that moved no other: the free position that costs it least.
void askForCheapest(Step& step, const Shop& shop, const PositionMatching& matching, int job) {
  std::vector<Position> free(shop.machineCount());
  for (const Position& position : matching.positions())
    if (position.holder == kNone) free[position.machine] = position;
  const Position taken = positionOf(matching, job);
  free[taken.machine] = taken;
  std::vector<Contender> contenders;
  for (const Position& position : free) {
    if (!shop.canRun(job, position.machine)) continue;
    contenders.push_back({say("matching.position", {machineName(position.machine), position.fromEnd}),
                          {},
                          matching.cost(job, position)});
  }
  askForBest(step, say("matching.ask", {itemName(job)}), "k · p", contenders);
}

}  // namespace

Step opening(const Shop& shop, const PositionMatching& matching) {
  Step step = note(0, say("matching.opening"));
  return fitsBoard(shop) ? step.shows(timesAndCosts(shop, matching)).draws({}) : step;
}

Step entered(const Shop& shop, const PositionMatching& matching, const Sequence& moved) {
  const int job = moved[0];
  const Position position = positionOf(matching, job);
  double total = 0;
  for (const Position& each : matching.positions())
    if (each.holder != kNone) total += matching.cost(each.holder, each);
  const bool alone = countOf(moved) == 1;
  Step step = note(alone ? 2 : 3, say(alone ? "matching.free" : "matching.displaces",
                                      {itemName(job), machineName(position.machine), position.fromEnd,
                                       rounded(matching.timeOn(job, position.machine)),
                                       rounded(matching.cost(job, position)), rounded(total),
                                       alone ? Text{} : orderOf({moved.begin() + 1, moved.end()})}));
  if (!fitsBoard(shop)) return step;
  Board board = timesAndCosts(shop, matching);
  for (const int each : moved)
    chooseRow(board, each, {positionOf(matching, each).machine, shop.machineCount() + 1});
  if (alone) askForCheapest(step, shop, matching, job);
  return step.shows(board).drawsWith(scheduleOf(shop, matching.plan()).operations, job);
}

}  // namespace schedlab::parallel_machines::assignment_steps
