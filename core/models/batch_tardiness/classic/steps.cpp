#include "models/batch_tardiness/classic/steps.hpp"

#include "models/batch_tardiness/evaluator.hpp"

namespace schedlab::batch_tardiness {
namespace {

SortKey keyFor(const Instance& instance, By by, const std::vector<double>& keys) {
  const auto overWeight = [&instance](double amount, int item) {
    return quotientOf(amount, instance.batches[item].weight);
  };
  switch (by) {
    case By::Time:
      return {{"F(q)", say("tardiness.timeAlone")}, keys};
    case By::TimePerWeight:
      return {{"F(q)/w", say("tardiness.timePerWeight")},
              keys,
              Direction::Ascending,
              [&instance, overWeight](int item) {
                return overWeight(instance.clock(instance.batches[item].size), item);
              }};
    case By::Due:
      return {{"d", say("tardiness.due")}, keys};
    case By::DuePerWeight:
      break;
  }
  return {
      {"d/w", say("tardiness.duePerWeight")}, keys, Direction::Ascending, [&instance, overWeight](int item) {
        return overWeight(instance.batches[item].due, item);
      }};
}

}  // namespace

Narrator narratorOf(const Instance& instance, Context& context) {
  return {
      context, [&] {
        return Subject{
            .noun = say("tell.batch"),
            .heading = say("tell.Batch"),
            .setting = say("tardiness.setting",
                           {rounded(instance.clock.unitTime()), rounded(instance.clock.learningIndex())}),
            .count = instance.size(),
            .bars = 1.0 * instance.size(),
            .columns = {{"q", say("tardiness.size")},
                        {"F(q)", say("tardiness.timeAlone")},
                        {"d", say("tardiness.due")},
                        {"w", say("tell.weight")}},
            .dataOf =
                [&instance](int item) {
                  const Batch& batch = instance.batches[item];
                  return std::vector{1.0 * batch.size, instance.clock(batch.size), batch.due, batch.weight};
                },
            .objective = {"ΣwT", say("measure.weightedTardiness")},
            .share = Board::Column{"wT", say("tardiness.share")},
            .scheduleOf = [&instance](const Sequence& sequence) { return scheduleOf(instance, sequence); }};
      }};
}

void tellSorting(const Instance& instance, By by, const std::vector<double>& keys, const Solution& solution,
                 Context& context) {
  tellRule(narratorOf(instance, context), keyFor(instance, by, keys), solution);
}

}  // namespace schedlab::batch_tardiness
