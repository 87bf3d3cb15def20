#include <algorithm>

#include "models/flow_shop/classic/steps.hpp"
#include "models/flow_shop/engine/partial_sequence.hpp"

namespace schedlab::flow_shop {
namespace {

enum NehLine { kNehTotals, kNehSort, kNehTake, kNehTry, kNehKeep, kNehAnswer };

/// With more jobs, all positions are tried in one step.
constexpr int kMostTriedSingly = 8;

/// One job's trials in a partial order.
struct Trials {
  Sequence at(int position) const {
    Sequence trial = partial;
    trial.insert(trial.begin() + position, job);
    return trial;
  }

  /// With the objectives up to position `last`.
  Board board(int last, std::optional<int> chosen) const {
    Board board{say("tell.order"), {narrator.subject().objective}};
    for (int position = 0; position < countOf(objectives); ++position) {
      board.rows.push_back(
          {orderOf(at(position)), {}, {position <= last ? objectives[position] : Board::kBlank}});
    }
    if (chosen) {
      board.rows[*chosen].state = Board::State::Chosen;
      board.rows[*chosen].marked = {0};
    }
    return board;
  }

  std::string value(int position) const {
    return narrator.subject().objective.symbol + " = " + rounded(objectives[position]);
  }

  void tell() const {
    const int count = countOf(objectives);
    if (narrator.subject().count > kMostTriedSingly) {
      narrator.note(kNehTry, say("neh.tryAll", {itemName(job), count}),
                    [&](Step& step) { step.shows(board(count, {})); });
      return;
    }
    for (int position = 0; position < count; ++position) {
      const Text sentence =
          say("neh.try", {itemName(job), position + 1, orderOf(at(position)), value(position)});
      narrator.note(kNehTry, sentence, [&](Step& step) {
        step.shows(board(position, position)).drawsWith(narrator.chart(at(position)), job);
      });
    }
  }

  void ask(Step& step) const {
    std::vector<Contender> contenders;
    contenders.reserve(objectives.size());
    for (int position = 0; position < countOf(objectives); ++position)
      contenders.push_back({orderOf(at(position)), {}, objectives[position]});
    askForBest(step, say("rule.whichOrder"), narrator.subject().objective.symbol, contenders);
  }

  const Narrator& narrator;
  const Sequence& partial;
  int job;
  std::vector<double> objectives;
};

}  // namespace

NehSteps::NehSteps(const Narrator& narrator, const Instance& shop, const Sequence& order)
    : narrator_(narrator), order_(order) {
  if (!narrator_.listening()) return;
  totals_ = {{"T", say("neh.total")},
             keysOf(shop.jobCount(), [&](int job) { return shop.inUnits(shop.totalTime(job)); })};
  const auto showTotals = [&](Step& step, Board board) {
    const int column = addKey(board, totals_);
    for (Board::Row& row : board.rows) row.marked = {column};
    step.shows(board);
  };
  std::vector<std::string> terms;
  for (const double time : shop.times(0)) terms.push_back(rounded(shop.inUnits(time)));
  narrator_.open();
  narrator_.note(kNehTotals, say("neh.totals", {itemName(0), sumOf(terms), rounded(totals_.values[0])}),
                 [&](Step& step) { showTotals(step, narrator_.table()); });
  narrator_.note(kNehSort, say("neh.sorted", {orderOf(order)}), [&](Step& step) {
    showTotals(step, narrator_.table(order));
    askForBest(step, say("neh.whichFirst"), "T",
               contendersOf(order, [&](int job) { return totals_.values[job]; }), Direction::Descending);
  });
}

void NehSteps::inserting(PartialSequence& partial, int job, int position) const {
  if (!narrator_.listening()) return;
  const Trials trials{narrator_, partial.sequence(), job, partial.objectivesWith(job)};
  const int count = countOf(trials.objectives);
  const auto showTaken = [&](Step& step) {
    Board board = narrator_.table(order_);
    setState(board, trials.partial, Board::State::Done);
    const int column = addKey(board, totals_);
    chooseRow(board, job, {column});
    step.shows(board);
  };
  if (count > 1 && narrator_.fitsBoard()) {
    narrator_.note(
        kNehTake,
        say("neh.take", {itemName(job), rounded(totals_.values[job]), count, orderOf(trials.partial)}),
        showTaken);
    trials.tell();
  }
  const bool tied =
      std::count(trials.objectives.begin(), trials.objectives.end(), trials.objectives[position]) > 1;
  const Text sentence = count == 1 ? say("neh.alone", {itemName(job), rounded(totals_.values[job])})
                                   : say(tied ? "neh.keepTied" : "neh.keep",
                                         {itemName(job), position + 1, trials.value(position)});
  const Step insert = Step("insert")
                          .with("item", job)
                          .with("objectives", trials.objectives)
                          .with("position", position)
                          .with("sequence", trials.at(position));
  narrator_.tell(insert, count == 1 ? kNehTake : kNehKeep, sentence, [&](Step& step) {
    if (count == 1) {
      showTaken(step);
    } else {
      trials.ask(step.shows(trials.board(count, position)));
    }
    step.drawsWith(narrator_.chart(trials.at(position)), job);
  });
}

void NehSteps::finished(const Solution& solution) const {
  narrator_.close(kNehAnswer, solution);
}

}  // namespace schedlab::flow_shop
