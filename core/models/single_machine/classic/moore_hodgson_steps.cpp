#include "models/single_machine/classic/steps.hpp"
#include "shop/goal.hpp"
#include "shop/schedule.hpp"

namespace schedlab::single_machine::moore_steps {
namespace {

enum Column { kTime, kDue, kEnd };

Board boardWith(const Shop& shop, const Schedule& schedule, const Sequence& kept, const Sequence& dropped) {
  std::vector<double> ends(shop.jobCount(), Board::kBlank);
  for (const int job : kept) ends[job] = schedule.items[job].completion;
  Board board = jobBoard(
      sortedBy(shop.jobCount(), dueColumn(shop).of),
      {timeColumn(shop), dueColumn(shop), {"C", say("tell.completion"), [&](int job) { return ends[job]; }}});
  setState(board, kept, Board::State::Done);
  setState(board, dropped, Board::State::Dropped);
  return board;
}

}  // namespace

Step sorted(const Shop& shop, const Sequence& byDue) {
  Step step = note(0, say("moore.sorted", {orderOf(byDue)}));
  if (!fitsBoard(shop)) return step;
  Board board = boardWith(shop, {}, {}, {});
  for (Board::Row& row : board.rows) row.marked = {kDue};
  return step.shows(board).draws({});
}

Step added(const Shop& shop, const Sequence& kept, const Sequence& dropped, double end) {
  const int job = kept.back();
  const bool late = lateness(shop, job, end) > 0;
  const Text sentence = say(late                                ? "moore.late"
                            : std::isfinite(shop.jobs[job].due) ? "moore.onTime"
                                                                : "moore.neverLate",
                            {itemName(job), rounded(end), rounded(shop.jobs[job].due)});
  Step step = note(2, sentence);
  if (!fitsBoard(shop)) return step;
  const Schedule schedule = scheduleOf(shop, kept);
  Board board = boardWith(shop, schedule, kept, dropped);
  chooseRow(board, job, {kDue, kEnd});
  // With other features, the board does not tell when the job will end.
  if (shop.hasOnly(kPreemption))
    step.asks(choiceOf(say("moore.askLate", {itemName(job)}), {say("moore.isOnTime"), say("moore.isLate")},
                       late ? 1 : 0, sentence));
  return step.shows(board).drawsWith(schedule.operations, job);
}

Step droppedLongest(const Shop& shop, const Sequence& kept, const Sequence& dropped, double end) {
  const int job = dropped.back();
  Step step = note(3, say(kept.empty() ? "moore.droppedOnly" : "moore.dropped",
                          {itemName(job), rounded(shop.jobs[job].work), rounded(end)}));
  if (!fitsBoard(shop)) return step;
  const Schedule schedule = scheduleOf(shop, kept);
  Board board = boardWith(shop, schedule, kept, dropped);
  chooseRow(board, job, {kTime});
  setState(board, {job}, Board::State::Dropped);
  Sequence candidates = kept;
  candidates.push_back(job);
  askForBest(step, say("moore.askDrop"), "p", contendersOf(candidates, timeColumn(shop).of),
             Direction::Descending);
  return step.shows(board).draws(schedule.operations);
}

}  // namespace schedlab::single_machine::moore_steps
