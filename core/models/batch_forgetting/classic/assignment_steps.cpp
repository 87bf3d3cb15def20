#include <algorithm>

#include "models/batch_forgetting/classic/steps.hpp"
#include "search/assignment.hpp"

namespace schedlab::batch_forgetting {
namespace {

enum AssignmentLine { kAssignCosts = 1, kAssignSolve, kAssignAnswer };

using CostMatrix = std::vector<std::vector<double>>;

/// With the rows of the first `known` batches filled in.
Board matrixBoard(const CostMatrix& costs, int known) {
  Board board{say("tell.Batch")};
  for (int at = 0; at < countOf(costs); ++at) {
    board.columns.push_back({withSubscript("c", at + 1), say("assign.cost", {at + 1})});
    board.rows.push_back(
        {itemName(at), at, at < known ? costs[at] : std::vector(costs.size(), Board::kBlank)});
  }
  return board;
}

/// The least total of any assignment that starts with these batches.
double leastTotalAfter(const CostMatrix& costs, const Sequence& first) {
  Sequence rest = inputOrder(countOf(costs));
  double total = 0;
  for (int position = 0; position < countOf(first); ++position) {
    total += costs[first[position]][position];
    std::erase(rest, first[position]);
  }
  const auto costsOf = [&](int row, std::span<double> into) {
    std::copy(costs[rest[row]].begin() + countOf(first), costs[rest[row]].end(), into.begin());
  };
  // A context of its own, so that this is not counted as the method's work.
  Context scratch({}, {});
  return total + leastTotals(countOf(rest), costsOf, scratch).back();
}

void tellPosition(const Narrator& narrator, const CostMatrix& costs, const Sequence& sequence, int position) {
  const int batch = sequence[position];
  const Sequence placed(sequence.begin(), sequence.begin() + position + 1);
  const Text sentence = say("assign.place", {itemName(batch), position + 1, rounded(costs[batch][position]),
                                             rounded(leastTotalAfter(costs, sequence))});
  narrator.note(kAssignSolve, sentence, [&](Step& step) {
    Board board = matrixBoard(costs, countOf(costs));
    for (int at = 0; at <= position; ++at) chooseRow(board, sequence[at], {at});
    setState(board, {placed.begin(), placed.end() - 1}, Board::State::Done);
    step.shows(board).drawsWith(narrator.chart(placed), batch);
    Sequence trial = placed;
    const auto totalWith = [&](int other) {
      trial.back() = other;
      return leastTotalAfter(costs, trial);
    };
    askForBest(step, say("assign.which", {position + 1}), "min Σc",
               contendersOf({sequence.begin() + position, sequence.end()}, totalWith));
  });
}

}  // namespace

void tellAssignment(const Instance& shop, const std::function<PlaceCost(int, int)>& costOf,
                    const Solution& solution, Context& context) {
  const Narrator narrator = narratorOf(shop, context);
  const int count = shop.batchCount();
  CostMatrix costs;
  for (int batch = 0; count <= kMostTracedAssignments && batch < count; ++batch)
    costs.push_back(keysOf(count, [&](int position) { return costOf(batch, position).total(); }));
  narrator.open();
  for (int batch = 0; narrator.fitsBoard() && batch < count; ++batch) {
    // Each row works out another column, so that all positions are seen once.
    const PlaceCost cost = costOf(batch, batch);
    const std::string sum =
        rounded(cost.run.flow) + " + " + rounded(cost.run.length) + " × " + rounded(cost.laterJobs);
    const bool partial = shop.transfer == Transfer::Partial;
    const std::string working =
        partial ? "g × (F + P × L) = " + rounded(cost.factor) + " × (" + sum + ")" : "F + P × L = " + sum;
    narrator.note(kAssignCosts,
                  say("assign.row", {itemName(batch), batch + 1, working, rounded(cost.total())}),
                  [&](Step& step) {
                    Board board = matrixBoard(costs, batch + 1);
                    chooseRow(board, batch, {batch});
                    step.shows(board);
                  });
  }
  for (int position = 0; narrator.fitsBoard() && position < count; ++position)
    tellPosition(narrator, costs, solution.sequence, position);
  narrator.close(kAssignAnswer, solution, assignmentStep(costs, solution.sequence, context));
}

}  // namespace schedlab::batch_forgetting
