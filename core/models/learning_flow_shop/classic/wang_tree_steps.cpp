#include <algorithm>

#include "models/learning_flow_shop/classic/steps.hpp"

namespace schedlab::learning_flow_shop {
namespace {

enum WangTreeLine { kWangStart, kWangDominated = 3, kWangCut = 6, kWangLeaf, kWangDescend, kWangAnswer };

std::vector<Board::Column> nodeColumns() {
  return {{"z", say("wang.z")},
          {"C₁", say("wang.freeAt", {machineName(0)})},
          {"C₂", say("wang.freeAt", {machineName(1)})},
          {"W", say("wang.weightLeft")},
          {"wₘᵢₙ", say("wang.leastWeight")},
          {"LB₁", say("wang.lb1")},
          {"LB₂", say("wang.lb2")}};
}

}  // namespace

WangTreeSteps::WangTreeSteps(const Instance& shop, Context& context)
    : shop_(shop), narrator_(narratorOf(shop, context)) {
  narrator_.open();
}

void WangTreeSteps::started() const {
  if (!narrator_.listening()) return;
  const Context& context = narrator_.context();
  if (context.best().empty()) {
    narrator_.note(kWangStart, say("tell.noBest"));
    return;
  }
  narrator_.present(Step("note"), kWangStart,
                    say("wang.start", {orderOf(context.best()), rounded(context.bestObjective())}),
                    context.best());
}

void WangTreeSteps::visited(const Sequence& prefix, const AdjacentPair& pair,
                            const std::optional<AdjacentPair>& swapped, WangBounds bounds, double bound) {
  const Context& context = narrator_.context();
  const int count = countOf(prefix);
  const bool whole = count == shop_.jobCount();
  const bool promising = bound < context.cutoff();
  const char* unlessDominated = whole ? "leaf" : promising ? "open" : "bound";
  ids_.resize(count);
  const Step node = nodeStep({++lastId_, ids_.back(), prefix.back(), Side::Front, bound,
                              context.bestObjective(), swapped ? "dominance" : unlessDominated});
  ids_.push_back(lastId_);
  if (swapped) {
    tellDominated(node, prefix, pair, *swapped);
    return;
  }
  const double cost = pair.second.cost;
  const std::string best = roundedApart(context.bestObjective(), bound);
  const Text found =
      whole ? say("wang.whole", {orderOf(prefix), roundedApart(bound, context.bestObjective()), best})
            : say("wang.bounds",
                  {orderOf(prefix), rounded(cost + bounds.lb1), rounded(cost + bounds.lb2), best});
  const Text sentence = whole ? say(promising ? "wang.better" : "wang.noBetter", {found})
                              : say(promising ? "wang.open" : "wang.cut", {found});
  narrator_.tell(node,
                 !promising ? kWangCut
                 : whole    ? kWangLeaf
                            : kWangDescend,
                 sentence, [&](Step& step) {
                   path_.resize(count - 1);
                   path_.push_back({orderOf(prefix), prefix.back(), rowOf(prefix, pair.second, bounds),
                                    Board::State::Done});
                   Board board{say("tell.prefix"), nodeColumns(), path_};
                   board.rows.back().state = promising ? Board::State::Chosen : Board::State::Dropped;
                   board.rows.back().marked = {whole ? 0 : bounds.lb1 >= bounds.lb2 ? 5 : 6};
                   step.shows(board).drawsWith(narrator_.chart(prefix), prefix.back());
                   if (!whole) step.asks(cutOrSearch(say("tell.whatNext", {found}), !promising, sentence));
                 });
}

void WangTreeSteps::offerLeaf(const Sequence& sequence) const {
  narrator_.improve(kWangLeaf, sequence);
}

void WangTreeSteps::finished(const Solution& solution) const {
  narrator_.close(kWangAnswer, solution);
}

void WangTreeSteps::tellDominated(const Step& node, const Sequence& prefix, const AdjacentPair& pair,
                                  const AdjacentPair& swapped) const {
  const int later = prefix.back();
  const int earlier = prefix[prefix.size() - 2];
  const Text sentence =
      say("wang.dominated",
          {orderOf(prefix), itemName(later), itemName(earlier), rounded(shop_.weight(later)),
           rounded(shop_.weight(earlier)), rounded(swapped.second.ends[1]), rounded(pair.second.ends[1])});
  narrator_.tell(node, kWangDominated, sentence, [&](Step& step) {
    const auto rowFor = [&](int first, int second, const AdjacentPair& ends, Board::State state) {
      return Board::Row{itemNames({first, second}),
                        {},
                        {shop_.weight(first), ends.second.ends[0], ends.first.ends[1], ends.second.ends[1]},
                        state,
                        {0, 1, 2, 3}};
    };
    const Board board{say("wang.pair"),
                      {{"w", say("wang.pairWeight")},
                       {"C₁", say("wang.freeAt", {machineName(0)})},
                       {"C′", say("wang.pairFirst")},
                       {"C″", say("wang.pairSecond")}},
                      {rowFor(earlier, later, pair, Board::State::Dropped),
                       rowFor(later, earlier, swapped, Board::State::Chosen)}};
    step.shows(board).drawsWith(narrator_.chart(prefix), later);
  });
}

std::vector<double> WangTreeSteps::rowOf(const Sequence& prefix, const TwoMachineEvaluator::State& state,
                                         WangBounds bounds) const {
  std::vector<double> row{state.cost, state.ends[0], state.ends[1]};
  double weight = 0;
  double least = kInfinity;
  for (int job = 0; job < shop_.jobCount(); ++job) {
    if (std::find(prefix.begin(), prefix.end(), job) != prefix.end()) continue;
    weight += shop_.weight(job);
    least = std::min(least, shop_.weight(job));
  }
  if (least < kInfinity)
    row.insert(row.end(), {weight, least, state.cost + bounds.lb1, state.cost + bounds.lb2});
  row.resize(nodeColumns().size(), Board::kBlank);
  return row;
}

}  // namespace schedlab::learning_flow_shop
