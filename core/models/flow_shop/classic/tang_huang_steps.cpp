#include <array>

#include "models/flow_shop/classic/steps.hpp"

namespace schedlab::flow_shop {
namespace {

enum TangLine { kTangSlopes, kTangSigns = 2, kTangRising, kTangFalling, kTangAgain, kTangAnswer };

/// One round of a comparison. `from` and `to` are the machines before any was dropped in it.
struct Comparison {
  Compared by;
  Sequence jobs;
  std::vector<double> values;
  int from;
  int to;
  std::optional<int> winner;

  Step step() const {
    constexpr std::array kRules{"slope", "without-last", "without-first"};
    Step step("compare");
    step.with("items", jobs)
        .with("rule", by == Compared::Slope && !winner ? "tie" : kRules[static_cast<int>(by)])
        .with("values", values)
        .with("from", from)
        .with("to", to);
    if (winner) step.with("winner", *winner);
    return step;
  }

  int line() const {
    if (by == Compared::Slope) return kTangSigns;
    if (!winner) return kTangAgain;
    return by == Compared::WithoutLast ? kTangRising : kTangFalling;
  }

  /// What is compared, such as `p₁ + … + p₃`.
  std::string measure() const {
    const int first = from + (by == Compared::WithoutFirst ? 2 : 1);
    const int last = to + (by == Compared::WithoutLast ? 0 : 1);
    const char* joint = by == Compared::Slope ? (last > first + 1 ? ", …, " : ", ")
                        : last > first + 1    ? " + … + "
                                              : " + ";
    const std::string span =
        withSubscript("p", first) + (last > first ? joint + withSubscript("p", last) : "");
    return by == Compared::Slope ? "S(" + span + ")" : span;
  }

  Text sentence() const {
    const Text found = say("tang.values", {measure(), roundedApart(values[0], values[1]), itemName(jobs[0]),
                                           roundedApart(values[1], values[0]), itemName(jobs[1])});
    if (!winner) return say(by == Compared::Slope ? "tang.flat" : "tang.equal", {found});
    if (by == Compared::Slope) return say("tang.signs", {found, itemName(*winner)});
    return say(by == Compared::WithoutLast ? "tang.rising" : "tang.falling", {found, itemName(*winner)});
  }

  std::vector<int> machines() const {
    std::vector<int> columns;
    for (int i = from + (by == Compared::WithoutFirst ? 1 : 0);
         i <= to - (by == Compared::WithoutLast ? 1 : 0); ++i)
      columns.push_back(i);
    return columns;
  }
};

}  // namespace

TangHuangSteps::TangHuangSteps(const Line& line, Context& context)
    : shop_(line.times()), narrator_(narratorOf(line, context)) {
  if (!narrator_.listening()) return;
  slopes_ = slopeKey(
      shop_, keysOf(shop_.jobCount(), [&](int job) { return shop_.inUnits(slope(shop_.times(job))); }));
  narrator_.open();
  tellKeys(narrator_, kTangSlopes, slopes_);
}

void TangHuangSteps::tell(Compared by, Stretch a, Stretch b, std::optional<int> winner) const {
  const auto valueOf = [&](const Stretch& job) {
    if (by != Compared::Slope) return shop_.inUnits(job.sum());
    return winner ? shop_.inUnits(job.slope()) : 0;
  };
  const Comparison round{by,
                         {a.job(), b.job()},
                         {valueOf(a), valueOf(b)},
                         a.firstMachine() - (by == Compared::WithoutFirst ? 1 : 0),
                         a.lastMachine() + (by == Compared::WithoutLast ? 1 : 0),
                         winner};
  const Text sentence = round.sentence();
  narrator_.tell(round.step(), round.line(), sentence, [&](Step& step) {
    Board board = narrator_.table();
    const int slopes = addKey(board, slopes_);
    const bool bySlopeOfAll = by == Compared::Slope && round.to - round.from + 1 == shop_.machineCount();
    for (const int job : round.jobs)
      chooseRow(board, job, bySlopeOfAll ? std::vector{slopes} : round.machines());
    step.shows(board);
    if (!winner && by != Compared::Slope) return;
    const auto [low, high] = std::minmax(round.jobs[0], round.jobs[1]);
    Question question{say("tang.which", {itemName(low), itemName(high)})};
    for (const int job : {low, high})
      question.answers.push_back({itemName(job), job, winner.value_or(job) == job, sentence});
    const int first = winner.value_or(low);
    step.asks(question).drawsWith(narrator_.chart({first, low + high - first}), first);
  });
}

void TangHuangSteps::finished(const Solution& solution) const {
  narrator_.close(kTangAnswer, solution);
}

}  // namespace schedlab::flow_shop
