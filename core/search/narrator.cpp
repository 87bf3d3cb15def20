#include "search/narrator.hpp"

#include <algorithm>
#include <array>

namespace schedlab {
namespace {

constexpr int kMostBars = 250;
constexpr int kMostTerms = 12;

bool isAmong(const Sequence& items, int item) {
  return std::find(items.begin(), items.end(), item) != items.end();
}

}  // namespace

Narrator Narrator::asFirstLine() const {
  Narrator copy = *this;
  copy.isFirstLine_ = true;
  return copy;
}

bool Narrator::fitsBoard() const {
  return listening() && subject_.count <= kMostOnBoard && countOf(subject_.columns) <= kMostOnBoard &&
         subject_.bars <= kMostBars;
}

void Narrator::tell(Step step, int line, const Text& sentence, const Scene& scene) const {
  context_.trace([&] {
    step.says(isFirstLine_ ? 0 : line, sentence);
    if (scene && fitsBoard()) scene(step);
    return std::move(step);
  });
}

void Narrator::note(int line, const Text& sentence, const Scene& scene) const {
  if (!isFirstLine_) tell(Step("note"), line, sentence, scene);
}

void Narrator::open() const {
  if (listening()) note(0, subject_.setting, [&](Step& step) { step.shows(table()); });
}

void Narrator::present(Step step, int line, const Text& sentence, const Sequence& sequence) const {
  tell(std::move(step), line, sentence,
       [&](Step& shown) { shown.shows(costs(sequence)).draws(chart(sequence)); });
}

void Narrator::close(int line, const Solution& solution, Step step) const {
  if (!listening() || isFirstLine_ || solution.sequence.empty()) return;
  const Text claim = solution.proof ? solution.proof->text : say("tell.unproven");
  present(std::move(step), line,
          say("tell.answer", {orderOf(solution.sequence), valueOf(solution.sequence), claim}),
          solution.sequence);
}

void Narrator::improve(int line, const Sequence& sequence) const {
  if (!context_.offer(sequence) || !listening()) return;
  present(Step("improve").with("sequence", sequence).with("objective", context_.bestObjective()), line,
          say("tell.improved", {orderOf(sequence), valueOf(sequence)}), sequence);
}

Text Narrator::item(int item) const {
  return say("tell.item", {subject_.noun, itemName(item)});
}

std::string Narrator::valueOf(const Sequence& sequence) const {
  return subject_.objective.symbol + " = " + rounded(context_.objectiveOf(sequence));
}

Board Narrator::table(const Sequence& items) const {
  Board board{subject_.heading, subject_.columns};
  for (const int item : items) board.rows.push_back({itemName(item), item, subject_.dataOf(item)});
  return board;
}

Board Narrator::costs(const Sequence& sequence) const {
  const Schedule schedule = subject_.scheduleOf(sequence);
  Board board = table(sequence);
  const int ends = addColumn(board, {"C", say("tell.completion")},
                             [&](int item) { return schedule.items[item].completion; });
  if (!subject_.share) {
    board.rows.back().marked = {ends};
    return board;
  }
  const int shares = addColumn(board, *subject_.share, [&](int item) { return schedule.items[item].cost; });
  for (Board::Row& row : board.rows) row.marked = {shares};
  return board;
}

std::vector<Operation> Narrator::chart(const Sequence& sequence) const {
  if (sequence.empty()) return {};
  return subject_.scheduleOf(sequence).operations;
}

std::vector<Operation> Narrator::chart(const Sequence& sequence, const Sequence& items) const {
  std::vector<Operation> bars = chart(sequence);
  std::erase_if(bars, [&](const Operation& bar) { return !isAmong(items, bar.item); });
  return bars;
}

Text orderOf(const Sequence& items) {
  if (countOf(items) <= kMostOnBoard) return itemNames(items);
  return say("tell.andSoOn", {itemNames({items.begin(), items.begin() + kMostTerms})});
}

std::string withSubscript(const std::string& symbol, int index) {
  constexpr std::array kDigits{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
  std::string text = symbol;
  for (const char digit : std::to_string(index)) text += kDigits[digit - '0'];
  return text;
}

std::string sumOf(const std::vector<std::string>& terms) {
  std::string sum = terms.front();
  for (int at = 1; at < std::min(countOf(terms), kMostTerms); ++at) sum += " + " + terms[at];
  return countOf(terms) > kMostTerms ? sum + " + …" : sum;
}

int addColumn(Board& board, Board::Column column, const std::function<double(int)>& valueOf) {
  board.columns.push_back(std::move(column));
  for (Board::Row& row : board.rows) row.values.push_back(row.item ? valueOf(*row.item) : Board::kBlank);
  return countOf(board.columns) - 1;
}

void chooseRow(Board& board, int item, std::vector<int> columns) {
  const auto row = std::find_if(board.rows.begin(), board.rows.end(),
                                [&](const Board::Row& each) { return each.item == item; });
  row->state = Board::State::Chosen;
  row->marked = std::move(columns);
}

void setState(Board& board, const Sequence& items, Board::State state) {
  for (Board::Row& row : board.rows) {
    if (row.item && isAmong(items, *row.item)) row.state = state;
  }
}

}  // namespace schedlab
