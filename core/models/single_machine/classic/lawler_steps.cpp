#include <algorithm>

#include "models/single_machine/classic/steps.hpp"

namespace schedlab::single_machine::lawler_steps {
namespace {

constexpr int kLateness = 3;

bool holds(const Sequence& jobs, int job) {
  return std::find(jobs.begin(), jobs.end(), job) != jobs.end();
}

int unplacedSuccessors(const Shop& shop, const Sequence& back, int job) {
  const std::vector<int>& before = shop.jobs[job].before;
  return static_cast<int>(
      std::count_if(before.begin(), before.end(), [&](int later) { return !holds(back, later); }));
}

Sequence freeJobs(const Shop& shop, const Sequence& back) {
  Sequence jobs = inputOrder(shop.jobCount());
  std::erase_if(jobs, [&](int job) { return holds(back, job) || unplacedSuccessors(shop, back, job) > 0; });
  return jobs;
}

Quantity latenessAt(const Shop& shop, const Sequence& free, double end) {
  return {"t − d", say("lawler.lateness"), [&shop, free, end](int job) {
            return holds(free, job) ? shop.normalGrid().snap(end - shop.jobs[job].due) : Board::kBlank;
          }};
}

Board boardAt(const Shop& shop, const Sequence& back, const Sequence& free, double end) {
  const Quantity waiting{"s", say("lawler.successors"),
                         [&](int job) { return unplacedSuccessors(shop, back, job); }};
  Board board = jobBoard(inputOrder(shop.jobCount()),
                         {timeColumn(shop), dueColumn(shop), waiting, latenessAt(shop, free, end)});
  setState(board, back, Board::State::Done);
  return board;
}

}  // namespace

Step opening(const Shop& shop, double end) {
  Step step = note(0, say("lawler.opening", {rounded(end)}));
  return fitsBoard(shop) ? step.shows(boardAt(shop, {}, {}, end)).draws({}) : step;
}

Step candidates(const Shop& shop, const Sequence& back, double end) {
  if (!fitsBoard(shop))
    return note(2, say("lawler.position", {shop.jobCount() - countOf(back), rounded(end)}));
  const Sequence free = freeJobs(shop, back);
  return note(2, say("lawler.candidates", {rounded(end), itemNames(free)}))
      .with("clock", end)
      .shows(boardAt(shop, back, free, end));
}

Step placed(const Shop& shop, const Sequence& back, double end) {
  const int job = back.back();
  const Grid& grid = shop.normalGrid();
  Step step =
      note(3, say("lawler.placed", {itemName(job), rounded(end), rounded(shop.jobs[job].due),
                                    rounded(end - shop.jobs[job].due), rounded(end - shop.jobs[job].work)}));
  if (!fitsBoard(shop)) return step;
  const Sequence before(back.begin(), back.end() - 1);
  const Sequence free = freeJobs(shop, before);
  Board board = boardAt(shop, before, free, end);
  chooseRow(board, job, {kLateness});
  askForBest(step, say("lawler.ask", {rounded(end)}), "t − d",
             contendersOf(free, latenessAt(shop, free, end).of));

  std::vector<Operation> operations;
  double start = std::max(0.0, grid.snap(end - shop.jobs[job].work));
  for (auto next = back.rbegin(); next != back.rend(); ++next) {
    operations.push_back({*next, 0, start, grid.snap(start + shop.jobs[*next].work)});
    start = operations.back().end;
  }
  return step.with("clock", end).shows(board).draws(operations, {0});
}

}  // namespace schedlab::single_machine::lawler_steps
