#include "search/rule_steps.hpp"

#include <algorithm>

namespace schedlab {
namespace {

enum RuleLine { kRuleKey, kRulePlace = 2, kRuleAnswer };

Text extremeOf(Direction direction) {
  return say(direction == Direction::Ascending ? "ask.smallest" : "ask.largest");
}

Step sortStep(const Narrator& narrator, const SortKey& key, const Sequence& sequence) {
  return Step("sort")
      .with("key", key.formula.empty() ? key.column.symbol : key.formula)
      .with("keys", key.values)
      .with("descending", key.direction == Direction::Descending)
      .with("sequence", sequence)
      .with("objective", narrator.context().objectiveOf(sequence));
}

void tellPlace(const Narrator& narrator, const SortKey& key, const Sequence& sequence, int position) {
  const int item = sequence[position];
  const Sequence left(sequence.begin() + position, sequence.end());
  const bool tied = countOf(left) > 1 && key.values[left[1]] == key.values[item];
  const Text sentence = say(countOf(left) == 1 ? "rule.last"
                            : tied             ? "rule.tied"
                                               : "rule.next",
                            {narrator.item(item), extremeOf(key.direction), key.column.symbol,
                             rounded(key.values[item]), position + 1});
  narrator.note(kRulePlace, sentence, [&](Step& step) {
    const Sequence placed(sequence.begin(), sequence.begin() + position + 1);
    Board board = narrator.table();
    const int column = addKey(board, key);
    setState(board, placed, Board::State::Done);
    chooseRow(board, item, {column});
    step.shows(board).drawsWith(narrator.chart(placed), item);
    askForBest(step, say("rule.which", {narrator.subject().noun, position + 1}), key.column.symbol,
               contendersOf(left, [&](int each) { return key.values[each]; }), key.direction);
  });
}

}  // namespace

std::vector<Text> rulePseudocode(Text definition, const std::string& symbol, Direction direction) {
  return {std::move(definition), say("rule.code.each"), say("rule.code.take", {extremeOf(direction), symbol}),
          say("rule.code.run")};
}

void tellRule(const Narrator& narrator, const SortKey& key, const Solution& solution) {
  narrator.open();
  if (key.working) tellKeys(narrator, kRuleKey, key);
  for (int position = 0; narrator.fitsBoard() && position < countOf(solution.sequence); ++position)
    tellPlace(narrator, key, solution.sequence, position);
  narrator.close(kRuleAnswer, solution, sortStep(narrator, key, solution.sequence));
}

void tellKeys(const Narrator& narrator, int line, const SortKey& key) {
  for (int item = 0; narrator.fitsBoard() && item < narrator.subject().count; ++item) {
    const Text sentence = say(
        "rule.key", {narrator.item(item), key.column.symbol, key.working(item), rounded(key.values[item])});
    narrator.note(line, sentence, [&](Step& step) {
      Board board = narrator.table();
      const int column = addColumn(board, key.column,
                                   [&](int each) { return each <= item ? key.values[each] : Board::kBlank; });
      chooseRow(board, item, {column});
      step.shows(board);
    });
  }
}

int addKey(Board& board, const SortKey& key) {
  for (int column = 0; column < countOf(board.columns); ++column) {
    if (board.columns[column].symbol == key.column.symbol) return column;
  }
  return addColumn(board, key.column, [&](int item) { return key.values[item]; });
}

void tellSort(const Narrator& narrator, int line, const SortKey& key, const Sequence& sequence,
              const std::vector<SortKey>& otherKeys) {
  const Text sentence = say("rule.sorted", {key.column.symbol, extremeOf(key.direction), orderOf(sequence),
                                            narrator.valueOf(sequence)});
  narrator.tell(sortStep(narrator, key, sequence), line, sentence, [&](Step& step) {
    Board board = narrator.costs(sequence);
    const int column = addKey(board, key);
    for (const SortKey& other : otherKeys) addKey(board, other);
    for (Board::Row& row : board.rows) row.marked = {column};
    step.shows(board).draws(narrator.chart(sequence));
  });
}

void tellBestOf(const Narrator& narrator, int line, const std::vector<Text>& names,
                const std::vector<Sequence>& orders) {
  const Sequence& best = narrator.context().best();
  const int winner = static_cast<int>(std::find(orders.begin(), orders.end(), best) - orders.begin());
  if (!narrator.fitsBoard() || countOf(orders) < 2 || winner == countOf(orders)) return;
  const Board::Column& objective = narrator.subject().objective;
  Board board{say("tell.order"), {objective}};
  std::vector<Contender> contenders;
  for (int at = 0; at < countOf(orders); ++at) {
    const double value = narrator.context().objectiveOf(orders[at]);
    contenders.push_back({names[at], {}, value});
    board.rows.push_back({say("rule.named", {names[at], orderOf(orders[at])}), {}, {value}});
  }
  narrator.note(line, say("rule.compare", {countOf(orders), objective.symbol}),
                [&](Step& step) { step.shows(board); });
  board.rows[winner].state = Board::State::Chosen;
  board.rows[winner].marked = {0};
  narrator.note(line, say("rule.kept", {names[winner], narrator.valueOf(best)}), [&](Step& step) {
    step.shows(board).draws(narrator.chart(best));
    askForBest(step, say("rule.whichOrder"), objective.symbol, contenders);
  });
}

std::string quotientOf(double amount, double weight) {
  return rounded(amount) + " / " + rounded(weight);
}

}  // namespace schedlab
