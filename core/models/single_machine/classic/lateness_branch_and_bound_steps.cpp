#include <string_view>

#include "models/single_machine/classic/steps.hpp"
#include "shop/goal.hpp"
#include "shop/schedule.hpp"

namespace schedlab::single_machine::lateness_steps {
namespace {

enum Line { kRoot, kStart, kDominated = 3, kBound, kCut, kLeaf, kDescend };

Board dataBoard(const Shop& shop, const Sequence& prefix) {
  Board board =
      jobBoard(inputOrder(shop.jobCount()), {releaseColumn(shop), timeColumn(shop), dueColumn(shop)});
  setState(board, prefix, Board::State::Done);
  return board;
}

/// Shows the fixed jobs and the relaxed schedule behind them, with the greatest lateness marked.
Step showRelaxed(Step step, const Shop& shop, const Sequence& prefix, const std::vector<Piece>& relaxed,
                 Board::State stateOfLast = Board::State::Done) {
  if (!fitsBoard(shop)) return step;
  std::vector<Operation> operations = scheduleOf(shop, prefix).operations;
  for (const Operation& piece : operationsOf(relaxed)) operations.push_back(piece);
  std::vector<double> ends(shop.jobCount());
  double worst = -kInfinity;
  for (const Operation& operation : operations) {
    ends[operation.item] = operation.end;
    worst = std::max(worst, lateness(shop, operation.item, operation.end));
  }
  Board board = dataBoard(shop, prefix);
  addColumn(board, {"C", say("tell.completion")}, [&](int job) { return ends[job]; });
  const int late = addColumn(board, {"L", say("lateness.lateness")},
                             [&](int job) { return lateness(shop, job, ends[job]); });
  for (Board::Row& row : board.rows)
    if (row.values[late] == worst) row.marked = {late};
  if (stateOfLast == Board::State::Done) return step.shows(board).draws(operations);
  setState(board, {prefix.back()}, stateOfLast);
  return step.shows(board).drawsWith(operations, prefix.back());
}

Step showBest(const Shop& shop, const Context& context, int line, const char* key) {
  Step step("improve");
  step.with("sequence", context.best()).with("objective", context.bestObjective());
  step.says(line, say(key, {orderOf(context.best()), rounded(context.bestObjective())}));
  return showRelaxed(step, shop, context.best(), {});
}

}  // namespace

Step root(const Shop& shop, const std::vector<Piece>& relaxed, double bound) {
  return showRelaxed(note(kRoot, say("lateness.root", {rounded(bound)})), shop, {}, relaxed);
}

Step start(const Shop& shop, const Context& context) {
  if (context.best().empty()) return note(kStart, say("tell.noBest"));
  return showBest(shop, context, kStart,
                  context.gapIsClosed() ? "lateness.startMeetsBound" : "lateness.start");
}

Step improved(const Shop& shop, const Context& context) {
  return showBest(shop, context, kLeaf, "lateness.improved");
}

Step branched(const Shop& shop, int id, const Sequence& prefix, const std::vector<Branch>& branches) {
  Sequence jobs;
  std::vector<double> bounds(shop.jobCount(), Board::kBlank);
  for (const Branch& branch : branches) {
    jobs.push_back(branch.node.item);
    bounds[branch.node.item] = branch.node.bound;
  }
  const Text place = prefix.empty() ? say("lateness.atRoot") : say("lateness.behind", {orderOf(prefix)});
  Step step = note(kBound, say(countOf(jobs) == 1 ? "lateness.branchOnce" : "lateness.branch",
                               {place, orderOf(jobs)}))
                  .with("node", id);
  if (!fitsBoard(shop)) return step;
  Board board = dataBoard(shop, prefix);
  const int column = addColumn(board, {"LB", say("lateness.bound")}, [&](int job) { return bounds[job]; });
  for (const int job : jobs) board.rows[job].marked = {column};
  return step.shows(board).draws(scheduleOf(shop, prefix).operations);
}

Step dominated(const Shop& shop, const TreeNode& node, const Sequence& prefix, int quickest, double itsEnd) {
  Step step = nodeStep(node).says(
      kDominated, say("lateness.dominated", {itemName(node.item), rounded(shop.jobs[node.item].release),
                                             itemName(quickest), rounded(itsEnd)}));
  if (!fitsBoard(shop)) return step;
  Board board = dataBoard(shop, prefix);
  board.rows[node.item].state = Board::State::Dropped;
  board.rows[node.item].marked = {0};
  board.rows[quickest].marked = {0, 1};
  return step.shows(board).drawsWith(scheduleOf(shop, prefix).operations, node.item);
}

Step visited(const Shop& shop, const TreeNode& node, const Sequence& prefix,
             const std::vector<Piece>& relaxed, const std::vector<Branch>& rivals) {
  const bool cut = std::string_view(node.verdict) == "bound";
  const bool leaf = std::string_view(node.verdict) == "leaf";
  const std::initializer_list<Filling> facts{orderOf(prefix), roundedApart(node.bound, node.best),
                                             roundedApart(node.best, node.bound)};
  const Text sentence = say(cut ? "lateness.cut" : leaf ? "lateness.leaf" : "lateness.open", facts);
  Step step = nodeStep(node).says(cut ? kCut : leaf ? kLeaf : kDescend, sentence);
  if (!fitsBoard(shop)) return step;
  if (!cut && countOf(rivals) > 1) {
    std::vector<Contender> contenders;
    contenders.reserve(rivals.size());
    for (const Branch& rival : rivals)
      contenders.push_back({itemName(rival.node.item), rival.node.item, rival.node.bound});
    askForBest(step, say("tree.which"), "LB", contenders);
  } else if (node.best < kInfinity) {
    step.asks(cutOrSearch(say("lateness.ask", facts), cut, sentence));
  }
  return showRelaxed(step, shop, prefix, relaxed, cut ? Board::State::Dropped : Board::State::Chosen);
}

}  // namespace schedlab::single_machine::lateness_steps
