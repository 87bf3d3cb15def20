#include <algorithm>

#include "models/parallel_machines/classic/steps.hpp"

namespace schedlab::parallel_machines {
namespace {

Step lengthStep(const Shop& shop) {
  double total = 0;
  double longest = 0;
  for (const Job& job : shop.jobs) {
    total += job.work;
    longest = std::max(longest, job.work);
  }
  Step step = note(0, say("wrap.length", {rounded(longest), rounded(total), shop.machineCount(),
                                          rounded(total / shop.machineCount()), rounded(wrapLength(shop))}));
  if (!fitsBoard(shop)) return step;
  return step.with("clock", wrapLength(shop))
      .shows(jobBoard(inputOrder(shop.jobCount()), {timeColumn(shop)}))
      .draws({});
}

/// The job has the pieces from `first` to `last`. Of two, the one on the next machine is listed first.
Step wrapStep(const Shop& shop, const std::vector<Piece>& pieces, int first, int last) {
  const Piece& here = pieces[last];
  const Piece& next = pieces[first];
  const bool whole = first == last;
  const Text job = itemName(here.job);
  const std::string time = rounded(shop.jobs[here.job].work);
  const Text sentence =
      whole
          ? say("wrap.whole", {job, time, machineName(here.machine), rounded(here.start), rounded(here.end)})
          : say("wrap.split", {job, time, machineName(here.machine), rounded(here.end - here.start),
                               rounded(next.end), machineName(next.machine)});
  Step step = note(whole ? 2 : 3, sentence);
  if (!fitsBoard(shop)) return step;
  Board board = jobBoard(inputOrder(shop.jobCount()), {timeColumn(shop)});
  for (int at = 0; at < first; ++at) setState(board, {pieces[at].job}, Board::State::Done);
  chooseRow(board, here.job, {0});
  if (first > 0)
    step.asks(choiceOf(say("wrap.ask", {job, rounded(wrapLength(shop))}),
                       {say("wrap.inOnePiece"), say("wrap.inTwoPieces")}, whole ? 0 : 1, sentence));
  return step.with("clock", wrapLength(shop))
      .shows(board)
      .drawsWith(operationsOf({pieces.begin(), pieces.begin() + last + 1}), here.job);
}

}  // namespace

void tellWrapAround(const Shop& shop, const Plan& plan, Context& context) {
  context.trace([&] { return lengthStep(shop); });
  const std::vector<Piece> pieces = piecesOf(shop, plan);
  for (int first = 0, last = 0; last < countOf(pieces); ++last) {
    if (!pieces[last].last) continue;
    context.trace([&] { return wrapStep(shop, pieces, first, last); });
    first = last + 1;
  }
}

}  // namespace schedlab::parallel_machines
