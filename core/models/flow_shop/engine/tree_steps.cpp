#include "models/flow_shop/engine/tree_steps.hpp"

#include <algorithm>
#include <string_view>

#include "models/flow_shop/classic/steps.hpp"
#include "models/flow_shop/engine/time_table.hpp"

namespace schedlab::flow_shop {
namespace {

enum TreeLine { kTreeStart, kTreeBranch = 2, kTreeNext = 4, kTreeCut, kTreeLeaf, kTreeDescend, kTreeAnswer };

Text endName(Side side) {
  return say(side == Side::Front ? "tree.front" : "tree.back");
}

}  // namespace

TreeSteps::TreeSteps(const Instance& shop, Context& context)
    : shop_(shop), narrator_(narratorOf(shop, context)), loads_(shop) {
  narrator_.open();
  const Sequence& best = context.best();
  if (best.empty()) {
    narrator_.note(kTreeStart, say("tell.noBest"));
    return;
  }
  const Text sentence = say(context.gapIsClosed() ? "tree.startMeetsBound" : "tree.start",
                            {orderOf(best), rounded(context.bestObjective())});
  narrator_.present(Step("improve").with("sequence", best).with("objective", context.bestObjective()),
                    kTreeStart, sentence, best);
}

void TreeSteps::branched(int id, Side side, std::map<int, double> bounds) {
  Node& node = nodes_[id];
  node.side = side;
  node.bounds = std::move(bounds);
  onBoard_ = id;
  const Text sentence = countOf(node.bounds) == 1
                            ? say("tree.branchOnce", {nameOf(node)})
                            : say("tree.branch", {nameOf(node), countOf(node.bounds), endName(side)});
  narrator_.tell(Step("note").with("node", id), kTreeBranch, sentence,
                 [&](Step& step) { step.shows(boardOf(node)).draws(chartOf(node)); });
}

void TreeSteps::visited(const TreeNode& node) {
  Node& parent = nodes_[node.parent];
  if (std::exchange(onBoard_, node.parent) != node.parent && narrator_.fitsBoard()) {
    narrator_.tell(Step("note").with("node", node.parent), kTreeNext,
                   say("tree.return", {nameOf(parent), rounded(node.best)}),
                   [&](Step& step) { step.shows(boardOf(parent)).draws(chartOf(parent)); });
  }
  Node child{parent.front, parent.back, node.bound};
  (node.side == Side::Front ? child.front : child.back).push_back(node.item);
  const bool isCut = std::string_view(node.verdict) == "bound";
  const bool isLeaf = std::string_view(node.verdict) == "leaf";
  const Text sentence = say(isCut    ? "tree.cut"
                            : isLeaf ? "tree.leaf"
                                     : "tree.open",
                            {reasonFor(node), roundedApart(node.best, node.bound)});
  narrator_.tell(nodeStep(node),
                 isCut    ? kTreeCut
                 : isLeaf ? kTreeLeaf
                          : kTreeDescend,
                 sentence, [&](Step& step) {
                   Board board = boardOf(parent);
                   Sequence waiting;
                   for (const Board::Row& row : board.rows) {
                     if (row.item && row.state == Board::State::Open) waiting.push_back(*row.item);
                   }
                   chooseRow(board, node.item, {busiestMachine(parent, node.item), shop_.machineCount()});
                   if (isCut) setState(board, {node.item}, Board::State::Dropped);
                   step.shows(board).drawsWith(chartOf(child), node.item);
                   if (isCut || countOf(waiting) == 1) {
                     step.asks(cutOrSearch(say("tree.whether", {itemName(node.item), rounded(node.best)}),
                                           isCut, sentence));
                   } else {
                     askForBest(step, say("tree.which"), "LB",
                                contendersOf(waiting, [&](int job) { return parent.bounds[job]; }));
                   }
                 });
  (isCut ? parent.cut : parent.searched).push_back(node.item);
  if (!isCut) nodes_[node.id] = std::move(child);
}

void TreeSteps::offerLeaf(const Sequence& sequence) const {
  narrator_.improve(kTreeLeaf, sequence);
}

void TreeSteps::finished(const Solution& solution) const {
  narrator_.close(kTreeAnswer, solution);
}

/// How long each machine is held between that end and the free jobs.
std::vector<double> TreeSteps::marginOf(const Sequence& jobs, Side side) const {
  std::vector<double> margin = side == Side::Front ? loads_.leastBefore : loads_.leastAfter;
  const int machines = shop_.machineCount();
  for (const int job : jobs) {
    double end = 0;
    for (int step = 0; step < machines; ++step) {
      const int i = side == Side::Front ? step : machines - 1 - step;
      margin[i] = end = std::max(end, margin[i]) + shop_.times(job)[i];
    }
  }
  return margin;
}

std::vector<TreeSteps::Terms> TreeSteps::termsOf(const Node& parent, int job) const {
  const bool atFront = parent.side == Side::Front;
  Sequence own = atFront ? parent.front : parent.back;
  own.push_back(job);
  const std::vector<double> near = marginOf(own, parent.side);
  const std::vector<double> far = marginOf(atFront ? parent.back : parent.front, opposite(parent.side));
  std::vector<Terms> terms;
  for (int i = 0; i < shop_.machineCount(); ++i) {
    double work = 0;
    for (const auto& [free, bound] : parent.bounds) work += free == job ? 0 : shop_.times(free)[i];
    terms.push_back({shop_.inUnits(atFront ? near[i] : far[i]), shop_.inUnits(work),
                     shop_.inUnits(atFront ? far[i] : near[i])});
  }
  return terms;
}

int TreeSteps::busiestMachine(const Node& parent, int job) const {
  const std::vector<Terms> terms = termsOf(parent, job);
  return sortedBy(countOf(terms), [&](int i) { return -terms[i].sum(); }).front();
}

Text TreeSteps::nameOf(const Node& node) const {
  if (node.front.empty() && node.back.empty()) return say("tree.root");
  const auto part = [](const Sequence& jobs) { return jobs.empty() ? Text{} : orderOf(jobs); };
  return say("tree.node", {part(node.front), part({node.back.rbegin(), node.back.rend()})});
}

Text TreeSteps::reasonFor(const TreeNode& node) const {
  const std::string bound = roundedApart(node.bound, node.best);
  if (!narrator_.fitsBoard()) return say("tree.bound", {itemName(node.item), endName(node.side), bound});
  const Node& parent = nodes_.at(node.parent);
  const int machine = busiestMachine(parent, node.item);
  const Terms terms = termsOf(parent, node.item)[machine];
  return say("tree.terms", {itemName(node.item), endName(node.side), bound, machineName(machine),
                            rounded(terms.before), rounded(terms.work), rounded(terms.after)});
}

Board TreeSteps::boardOf(const Node& node) const {
  Board board{say("tree.heading", {endName(node.side)})};
  for (int i = 0; i < shop_.machineCount(); ++i)
    board.columns.push_back({withSubscript("L", i + 1), say("tree.machineBound", {machineName(i)})});
  board.columns.push_back({"LB", say("tree.lowerBound")});
  for (const auto& [job, bound] : node.bounds) {
    Board::Row row{itemName(job), job};
    for (const Terms& terms : termsOf(node, job)) row.values.push_back(terms.sum());
    row.values.push_back(bound);
    board.rows.push_back(std::move(row));
  }
  setState(board, node.searched, Board::State::Done);
  setState(board, node.cut, Board::State::Dropped);
  return board;
}

/// The front jobs start at 0, and the back jobs end at the bound, which leaves room for the free ones.
std::vector<Operation> TreeSteps::chartOf(const Node& node) const {
  std::vector<Operation> bars = narrator_.chart(node.front);
  Sequence last;
  for (const int job : node.back) {
    last.push_back(job);
    const std::vector<double> margin = marginOf(last, Side::Back);
    for (int i = 0; i < shop_.machineCount(); ++i) {
      const double start = std::max(0.0, node.bound - shop_.inUnits(margin[i]));
      bars.push_back({.item = job,
                      .machine = i,
                      .start = start,
                      .end = start + shop_.inUnits(shop_.times(job)[i]),
                      .step = i});
    }
  }
  return bars;
}

}  // namespace schedlab::flow_shop
