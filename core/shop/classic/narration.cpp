#include "shop/classic/narration.hpp"

#include <algorithm>
#include <utility>

#include "shop/classic/method.hpp"

namespace schedlab::shop {

bool fitsBoard(const Shop& shop) {
  return shop.jobCount() <= kMostOnBoard && shop.machineCount() <= kMostOnBoard &&
         shop.taskCount() <= 5 * kMostOnBoard;
}

Step note(int line, Text sentence) {
  return Step("note").says(line, std::move(sentence));
}

Quantity timeColumn(const Shop& shop) {
  // Beside a total, `p` is an operation's time.
  const bool isTotal = shop.taskCount() > shop.jobCount();
  return {isTotal && !shop.sequenced() ? "P" : "p", say(isTotal ? "textbook.totalTime" : "textbook.time"),
          [&shop](int job) { return shop.jobs[job].work; }};
}

Quantity dueColumn(const Shop& shop) {
  return {"d", say("textbook.due"), [&shop](int job) { return shop.jobs[job].due; }};
}

Quantity releaseColumn(const Shop& shop) {
  return {"r", say("textbook.release"), [&shop](int job) { return shop.jobs[job].release; }};
}

Quantity weightColumn(const Shop& shop) {
  return {"w", say("tell.weight"), [&shop](int job) { return shop.jobs[job].weight; }};
}

std::vector<Quantity> termColumns(const Shop& shop) {
  std::vector<Quantity> columns;
  if (shop.has(kReleases)) columns.push_back(releaseColumn(shop));
  if (hasDueDates(shop)) columns.push_back(dueColumn(shop));
  if (std::any_of(shop.jobs.begin(), shop.jobs.end(), [](const Job& job) { return job.weight != 1; }))
    columns.push_back(weightColumn(shop));
  return columns;
}

std::vector<Quantity> machineColumns(const Shop& shop) {
  std::vector<Quantity> columns;
  for (int machine = 0; machine < shop.machineCount(); ++machine) {
    const auto timeOf = [&shop, machine](int job) {
      std::optional<double> time;
      for (int task = shop.jobs[job].firstTask; task < shop.jobs[job].endTask; ++task)
        if (shop.canRun(task, machine)) time = time.value_or(0) + shop.normalTime(task, machine);
      return time.value_or(Board::kBlank);
    };
    columns.push_back({withSubscript("p", machine + 1), say("flow.timeOn", {machineName(machine)}), timeOf});
  }
  return columns;
}

Board boardOf(Text heading, const Sequence& indices, const std::vector<Quantity>& columns,
              const std::function<Board::Row(int)>& rowFor) {
  Board board{std::move(heading)};
  for (const Quantity& column : columns) board.columns.push_back({column.symbol, column.meaning});
  for (const int index : indices) {
    board.rows.push_back(rowFor(index));
    for (const Quantity& column : columns) board.rows.back().values.push_back(column.of(index));
  }
  return board;
}

Board jobBoard(const Sequence& jobs, const std::vector<Quantity>& columns) {
  return boardOf(say("tell.Job"), jobs, columns, [](int job) { return Board::Row{itemName(job), job}; });
}

void askFrom(Step& step, Text prompt, const Board& board, int column, Direction direction) {
  std::vector<Contender> contenders;
  for (const Board::Row& row : board.rows)
    if (row.state == Board::State::Open) contenders.push_back({row.label, row.item, row.values[column]});
  askForBest(step, std::move(prompt), board.columns[column].symbol, contenders, direction);
}

}  // namespace schedlab::shop
