#include "models/learning_flow_shop/classic/steps.hpp"

namespace schedlab::learning_flow_shop {
namespace {

enum WangLine { kWangSort, kWangBestRule, kWangKeep = 4, kWangUndo, kWangResult };

}  // namespace

Narrator narratorOf(const Instance& shop, Context& context) {
  return {context, [&] {
            return Subject{
                .noun = say("tell.job"),
                .heading = say("tell.Job"),
                .setting = say("learningFlow.setting", {rounded(shop.lastFactor())}),
                .count = shop.jobCount(),
                .bars = 2.0 * shop.jobCount(),
                .columns = {{"p₁", say("learningFlow.timeOn", {machineName(0)})},
                            {"p₂", say("learningFlow.timeOn", {machineName(1)})},
                            {"w", say("tell.weight")}},
                .dataOf =
                    [&shop](int job) {
                      return std::vector{shop.times(job)[0], shop.times(job)[1], shop.weight(job)};
                    },
                .objective = {"ΣwC", say("measure.weightedCompletion")},
                .share = Board::Column{"wC", say("learningFlow.share")},
                .scheduleOf = [&shop](const Sequence& sequence) { return scheduleOf(shop, sequence); }};
          }};
}

void tellFourRules(const Narrator& narrator, const std::array<std::vector<double>, 4>& keys,
                   const std::array<Sequence, 4>& orders) {
  const std::array<SortKey, 4> rules{
      {{.column = {"p₁/w", say("wang.firstPerWeight")}, .values = keys[0], .formula = "p1/w"},
       {.column = {"p₂/w", say("wang.secondPerWeight")}, .values = keys[1], .formula = "p2/w"},
       {.column = {"(p₁+p₂)/w", say("wang.totalPerWeight")}, .values = keys[2], .formula = "(p1+p2)/w"},
       {.column = {"w", say("tell.weight")}, .values = keys[3], .direction = Direction::Descending}}};
  narrator.open();
  std::vector<Text> names;
  for (int rule = 0; rule < countOf(rules); ++rule) {
    tellSort(narrator, kWangSort, rules[rule], orders[rule]);
    names.push_back(Filling(rules[rule].column.symbol).text);
  }
  tellBestOf(narrator, kWangBestRule, names, {orders.begin(), orders.end()});
}

void tellSwap(const Narrator& narrator, int first, int second, const Sequence& trial, double before,
              bool kept) {
  const double after = narrator.context().objectiveOf(trial);
  const Text change =
      say("wang.swap", {first + 1, second + 1, itemName(trial[second]), itemName(trial[first]),
                        roundedApart(before, after), roundedApart(after, before)});
  const Text sentence = say(kept ? "wang.kept" : "wang.undone", {change});
  const Step swap = Step("swap")
                        .with("positions", Sequence{first, second})
                        .with("sequence", trial)
                        .with("objective", after)
                        .with("kept", kept);
  narrator.tell(swap, kept ? kWangKeep : kWangUndo, sentence, [&](Step& step) {
    Board board = narrator.costs(trial);
    board.rows[first].state = board.rows[second].state = Board::State::Chosen;
    step.shows(board)
        .draws(narrator.chart(trial), {2 * first, 2 * first + 1, 2 * second, 2 * second + 1})
        .asks(choiceOf(say("swap.whether", {change}), {say("swap.keep"), say("swap.undo")}, kept ? 0 : 1,
                       sentence));
  });
}

void tellAnswer(const Narrator& narrator, const Solution& solution) {
  narrator.close(kWangResult, solution);
}

}  // namespace schedlab::learning_flow_shop
