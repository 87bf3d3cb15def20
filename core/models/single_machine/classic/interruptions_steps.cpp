#include "models/single_machine/classic/steps.hpp"

namespace schedlab::single_machine {
namespace {

/// The key is in the last column.
Board queueBoard(const Shop& shop, const std::vector<WaitingJob>& queue, Urgency urgency) {
  Sequence jobs;
  std::vector<double> left(shop.jobCount());
  for (const WaitingJob& waiting : queue) {
    jobs.push_back(waiting.job);
    left[waiting.job] = waiting.left;
  }
  std::sort(jobs.begin(), jobs.end());
  std::vector<Quantity> columns{timeColumn(shop),
                                {"R", say("turn.left"), [&](int job) { return left[job]; }}};
  if (urgency == Urgency::DueDate) columns.push_back(dueColumn(shop));
  Board board = jobBoard(jobs, columns);
  board.heading = say("dispatch.waiting");
  return board;
}

Step openingOfTurns(const Shop& shop, Urgency urgency) {
  Step step = note(0, say("turn.opening"));
  if (!fitsBoard(shop)) return step;
  std::vector<Quantity> columns{releaseColumn(shop), timeColumn(shop)};
  if (urgency == Urgency::DueDate) columns.push_back(dueColumn(shop));
  return step.shows(jobBoard(inputOrder(shop.jobCount()), columns)).draws({});
}

Step turnStep(const Shop& shop, double now, const std::vector<WaitingJob>& queue,
              const std::vector<Piece>& pieces, Urgency urgency) {
  const Piece& piece = pieces.back();
  const char* symbol = urgency == Urgency::DueDate ? "d" : "R";
  const bool interrupts = piece.start == now && countOf(pieces) > 1 && !pieces[pieces.size() - 2].last;
  const Text until = say(piece.last ? "turn.untilDone" : "turn.untilRelease", {rounded(piece.end)});
  const Text job = itemName(piece.job);
  const std::string key = rounded(queue.front().key);
  Step step = note(3, countOf(queue) == 1 ? say("turn.alone", {job, rounded(now), until})
                      : interrupts        ? say("turn.interrupts",
                                                {job, symbol, key, until, itemName(pieces[pieces.size() - 2].job)})
                                          : say("turn.runs", {job, symbol, key, until}));
  step.with("clock", now);
  if (!fitsBoard(shop)) return step;
  Board board = queueBoard(shop, queue, urgency);
  const int column = countOf(board.columns) - 1;
  askFrom(step, say("turn.ask", {rounded(now)}), board, column);
  chooseRow(board, piece.job, {column});
  return step.shows(board).draws(operationsOf(pieces), {countOf(pieces) - 1});
}

}  // namespace

TurnObserver turnNarrator(const Shop& shop, Context& context, Urgency urgency) {
  if (!context.tracing()) return {};
  context.trace([&] { return openingOfTurns(shop, urgency); });
  return [&shop, &context, urgency](double now, const std::vector<WaitingJob>& queue,
                                    const std::vector<Piece>& pieces) {
    if (countOf(queue) > 1) {
      context.trace([&] {
        Step step = note(2, say("turn.queue", {rounded(now), countOf(queue)})).with("clock", now);
        return fitsBoard(shop) ? step.shows(queueBoard(shop, queue, urgency)) : step;
      });
    }
    context.trace([&] { return turnStep(shop, now, queue, pieces, urgency); });
  };
}

}  // namespace schedlab::single_machine
