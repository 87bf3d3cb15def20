#include "models/common_due_date/classic/steps.hpp"

#include "models/common_due_date/solvers.hpp"

namespace schedlab::common_due_date {
namespace {

enum YuLine { kYuByPenalty, kYuByAward = 2, kYuBetter = 4 };

}  // namespace

Narrator narratorOf(const Instance& shop, Context& context) {
  return {context, [&] {
            return Subject{
                .noun = say("tell.job"),
                .heading = say("tell.Job"),
                .setting = say("dueDate.setting", {rounded(shop.due)}),
                .count = shop.jobCount(),
                .bars = 2.0 * shop.jobCount(),
                .columns = {{"a", say("dueDate.field.time")},
                            {"α", say("dueDate.penalty")},
                            {"β", say("dueDate.award")}},
                .dataOf =
                    [&shop](int job) {
                      return std::vector{shop.times[job], shop.penalties[job], shop.awards[job]};
                    },
                .objective = {"Z", say("dueDate.objective")},
                .share = Board::Column{"z", say("dueDate.share", {rounded(shop.due)})},
                .scheduleOf = [&shop](const Sequence& sequence) { return scheduleOf(shop, sequence); }};
          }};
}

SortKey keyFor(const Instance& shop, By by) {
  if (by == By::Time) return {{"a", say("dueDate.field.time")}, shop.times};
  const bool penalty = by == By::TimePerPenalty;
  const std::vector<double>& weights = penalty ? shop.penalties : shop.awards;
  return {{penalty ? "a/α" : "a/β", say(penalty ? "dueDate.timePerPenalty" : "dueDate.timePerAward")},
          ratiosTo(shop, weights),
          Direction::Ascending,
          [&shop, &weights](int job) { return quotientOf(shop.times[job], weights[job]); }};
}

void tellResort(const Instance& shop, const Narrator& narrator, Part part, const Sequence& sorted,
                int earlyCount, const Sequence& resorted) {
  const bool early = part == Part::Early;
  const int line = early ? kYuByPenalty : kYuByAward;
  const SortKey first = keyFor(shop, early ? By::TimePerPenalty : By::TimePerAward);
  const SortKey second = keyFor(shop, early ? By::TimePerAward : By::TimePerPenalty);
  tellSort(narrator, line, first, sorted, {second});

  const Sequence jobs = early ? Sequence(sorted.begin(), sorted.begin() + earlyCount)
                              : Sequence(sorted.begin() + earlyCount, sorted.end());
  const Text which = say(early ? "yu.early" : "yu.late", {rounded(shop.due)});
  const Text sentence = countOf(jobs) < 2
                            ? say("yu.nothingToSort", {which, orderOf(resorted), narrator.valueOf(resorted)})
                            : say("yu.resorted", {which, orderOf(jobs), second.column.symbol,
                                                  orderOf(resorted), narrator.valueOf(resorted)});
  const Step resort = Step("resort")
                          .with("part", early ? "early" : "late")
                          .with("key", second.column.symbol)
                          .with("sequence", resorted)
                          .with("objective", narrator.context().objectiveOf(resorted));
  narrator.tell(resort, line + 1, sentence, [&](Step& step) {
    Board board = narrator.costs(resorted);
    addKey(board, first);
    const int column = addKey(board, second);
    for (Board::Row& row : board.rows) row.marked = {};
    for (const int job : jobs) chooseRow(board, job, {column});
    step.shows(board).draws(narrator.chart(resorted));
    askForBest(step, say("yu.which", {which}), second.column.symbol,
               contendersOf(jobs, [&](int job) { return second.values[job]; }));
  });
}

void tellBetterOrder(const Narrator& narrator, const std::vector<Sequence>& orders) {
  tellBestOf(narrator, kYuBetter, {Filling("a/α").text, Filling("a/β").text}, orders);
  narrator.close(kYuBetter, {narrator.context().best()});
}

}  // namespace schedlab::common_due_date
