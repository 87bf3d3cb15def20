#include <algorithm>
#include <array>

#include "models/flow_shop/classic/steps.hpp"

// The steps of Johnson's rule, and of the methods that use it on made-up machines.
namespace schedlab::flow_shop {
namespace {

enum CdsLine { kCdsSums = 1, kCdsPlace, kCdsValue, kCdsBest };

struct PlacingLines {
  /// Absent if finding a job and placing it are one step.
  std::optional<int> find;
  int front;
  int back;
};

/// Johnson's order, told from both ends inwards.
class Placing {
 public:
  Placing(const Narrator& narrator, const Instance& shop, const TwoTimes& times,
          const std::array<Board::Column, 2>& columns, const Sequence& sequence)
      : narrator_(narrator), times_(times), sequence_(sequence) {
    for (const int side : {0, 1}) {
      const std::vector<double>& ticks = side == 0 ? times.first : times.second;
      keys_[side] = {columns[side],
                     keysOf(shop.jobCount(), [&](int job) { return shop.inUnits(ticks[job]); })};
    }
  }

  const SortKey& key(int side) const { return keys_[side]; }

  void tell(const PlacingLines& lines) const {
    Sequence placed;
    for (int front = 0, back = countOf(sequence_) - 1; front <= back && narrator_.fitsBoard();) {
      const int first = sequence_[front];
      const int last = sequence_[back];
      const bool atFront = times_.leads(last) || (times_.leads(first) && least(first) <= least(last));
      const Sequence left(sequence_.begin() + front, sequence_.begin() + back + 1);
      tellOne(lines, atFront ? front++ : back--, left, placed);
    }
  }

  Step step() const {
    const auto leads = [&](int job) { return times_.leads(job); };
    return Step("johnson")
        .with("first", keys_[0].values)
        .with("second", keys_[1].values)
        .with("leading", static_cast<int>(std::count_if(sequence_.begin(), sequence_.end(), leads)))
        .with("sequence", sequence_)
        .with("objective", narrator_.context().objectiveOf(sequence_));
  }

  /// With the positions of the jobs that are placed, and the smaller time of `job` marked.
  Board board(const Sequence& placed, std::optional<int> job = {}) const {
    Board board = narrator_.table();
    const std::array columns{addKey(board, keys_[0]), addKey(board, keys_[1])};
    addColumn(board, {"#", say("tell.position")}, [&](int each) {
      if (std::find(placed.begin(), placed.end(), each) == placed.end()) return Board::kBlank;
      return static_cast<double>(std::find(sequence_.begin(), sequence_.end(), each) - sequence_.begin() + 1);
    });
    setState(board, placed, Board::State::Done);
    if (job) chooseRow(board, *job, {columns[sideOf(*job)]});
    return board;
  }

 private:
  int sideOf(int job) const { return times_.leads(job) ? 0 : 1; }
  double least(int job) const { return keys_[sideOf(job)].values[job]; }
  const std::string& symbol(int side) const { return keys_[side].column.symbol; }

  void tellOne(const PlacingLines& lines, int position, const Sequence& left, Sequence& placed) const {
    const int job = sequence_[position];
    const int side = sideOf(job);
    const std::string time = symbol(side) + " = " + rounded(least(job));
    const auto askWhich = [&](Step& step) {
      askForBest(step, say("johnson.which"), "min(" + symbol(0) + ", " + symbol(1) + ")",
                 contendersOf(left, [&](int each) { return least(each); }));
    };
    if (lines.find) {
      const bool tied =
          std::count_if(left.begin(), left.end(), [&](int each) { return least(each) == least(job); }) > 1;
      narrator_.note(*lines.find, say(tied ? "johnson.foundTied" : "johnson.found", {time, itemName(job)}),
                     [&](Step& step) { askWhich(step.shows(board(placed, job))); });
    }
    placed.push_back(job);
    const Text sentence =
        lines.find ? reasonFor(job, time, position)
                   : say(side == 0 ? "johnson.front" : "johnson.back", {time, itemName(job), position + 1});
    narrator_.note(side == 0 ? lines.front : lines.back, sentence, [&](Step& step) {
      step.shows(board(placed, job)).drawsWith(narrator_.chart(sequence_, placed), job);
      if (!lines.find) askWhich(step);
      if (!lines.find || countOf(left) == 1) return;
      Question where = choiceOf(say("johnson.where", {itemName(job)}),
                                {say("johnson.firstFree"), say("johnson.lastFree")}, side, sentence);
      if (isEven(job)) where.answers.front().right = true;
      step.asks(where);
    });
  }

  bool isEven(int job) const { return times_.first[job] == times_.second[job]; }

  Text reasonFor(int job, const std::string& time, int position) const {
    if (isEven(job)) return say("johnson.even", {rounded(least(job)), itemName(job), position + 1});
    return say(times_.leads(job) ? "johnson.early" : "johnson.late", {time, itemName(job), position + 1});
  }

  const Narrator& narrator_;
  const TwoTimes& times_;
  const Sequence& sequence_;
  std::array<SortKey, 2> keys_;
};

}  // namespace

void tellJohnson(const Line& line, const TwoTimes& times, const Solution& solution, Context& context) {
  const Instance& shop = line.times();
  const Narrator narrator = narratorOf(line, context);
  const std::vector<Board::Column>& columns = narrator.subject().columns;
  const Placing placing(narrator, shop, times, {columns[0], columns[1]}, solution.sequence);
  narrator.open();
  placing.tell({.find = 2, .front = 3, .back = 4});
  narrator.close(5, solution, placing.step());
}

void tellJohnson3(const Line& line, const TwoTimes& sums, const Solution& solution, Context& context) {
  const Instance& shop = line.times();
  const Narrator narrator = narratorOf(line, context);
  const Placing placing(narrator, shop, sums, {{{"X", say("johnson3.first")}, {"Y", say("johnson3.second")}}},
                        solution.sequence);
  const ThreeMachines extremes(shop);
  const Text sentence = say(
      "johnson3.sums", {rounded(shop.inUnits(extremes.leastFirst)),
                        rounded(shop.inUnits(extremes.mostMiddle)), rounded(shop.inUnits(extremes.leastLast)),
                        say(extremes.middleIsDominated() ? "johnson3.dominated" : "johnson3.notDominated")});
  narrator.open();
  narrator.note(1, sentence, [&](Step& step) { step.shows(placing.board({})); });
  placing.tell({.find = {}, .front = 3, .back = 4});
  narrator.close(5, solution, placing.step());
}

void tellRapidAccess(const Line& line, const TwoTimes& sums, const Solution& solution, Context& context) {
  const Instance& shop = line.times();
  const Narrator narrator = narratorOf(line, context);
  const Placing placing(narrator, shop, sums, {{{"X", say("ra.first")}, {"Y", say("ra.second")}}},
                        solution.sequence);
  narrator.open();
  for (int job = 0; narrator.fitsBoard() && job < shop.jobCount(); ++job) {
    const Text sentence =
        say("ra.sums",
            {itemName(job), weightedTimes(shop, job, [&](int i) { return shop.machineCount() - i + 1; }),
             rounded(placing.key(0).values[job]), weightedTimes(shop, job, [](int i) { return i; }),
             rounded(placing.key(1).values[job])});
    narrator.note(1, sentence, [&](Step& step) {
      Board board = placing.board({});
      const int a = countOf(narrator.subject().columns);
      for (int later = job + 1; later < shop.jobCount(); ++later)
        board.rows[later].values[a] = board.rows[later].values[a + 1] = Board::kBlank;
      chooseRow(board, job, {a, a + 1});
      step.shows(board);
    });
  }
  placing.tell({.find = {}, .front = 3, .back = 4});
  narrator.close(5, solution, placing.step());
}

CdsSteps::CdsSteps(const Line& line, Context& context)
    : shop_(line.times()), narrator_(narratorOf(line, context)) {
  narrator_.open();
}

void CdsSteps::tried(int k, const TwoTimes& sums, const Sequence& sequence) {
  if (!narrator_.listening()) return;
  const Placing placing(narrator_, shop_, sums,
                        {{{"X", say("cds.first", {k})}, {"Y", say("cds.second", {k})}}}, sequence);
  if (narrator_.fitsBoard()) {
    orders_.push_back(sequence);
    const Text sentence = say(
        "cds.sums", {k, itemName(0), rounded(placing.key(0).values[0]), rounded(placing.key(1).values[0])});
    narrator_.note(kCdsSums, sentence, [&](Step& step) {
      Board board = placing.board({});
      const int a = countOf(narrator_.subject().columns);
      for (Board::Row& row : board.rows) row.marked = {a, a + 1};
      step.shows(board).draws({});
    });
  }
  placing.tell({.find = {}, .front = kCdsPlace, .back = kCdsPlace});
  narrator_.present(placing.step().with("machines", k), kCdsValue,
                    say("cds.value", {k, orderOf(sequence), narrator_.valueOf(sequence)}), sequence);
}

void CdsSteps::finished() const {
  if (!narrator_.listening()) return;
  std::vector<Text> names;
  for (int k = 1; k <= countOf(orders_); ++k) names.push_back(Filling("k = " + written(k)).text);
  tellBestOf(narrator_, kCdsBest, names, orders_);
  narrator_.close(kCdsBest, narrator_.context().solution());
}

}  // namespace schedlab::flow_shop
