#include "models/batch_forgetting/classic/steps.hpp"

#include <numeric>

#include "models/batch_forgetting/evaluator.hpp"

namespace schedlab::batch_forgetting {
namespace {

/// The actual times of a batch's jobs when it runs alone, as a sum.
std::string timesAlone(const Instance& shop, int at) {
  std::vector<std::string> terms;
  const Batch& batch = shop.batches[at];
  runOf(shop, batch, batch.jobs, 0,
        [&](int /*job*/, double start, double end) { terms.push_back(rounded(end - start)); });
  return sumOf(terms);
}

}  // namespace

Narrator narratorOf(const Instance& shop, Context& context) {
  return {context, [&] {
            const bool partial = shop.transfer == Transfer::Partial;
            const Text transfer = say(partial                            ? "forgetting.partial"
                                      : shop.transfer == Transfer::Total ? "forgetting.total"
                                                                         : "forgetting.none");
            Subject subject{
                .noun = say("tell.batch"),
                .heading = say("tell.Batch"),
                .setting = say("forgetting.setting", {rounded(shop.incompressibility), transfer}),
                .count = shop.batchCount(),
                .bars = 1.0 * shop.jobCount,
                .columns = {{"n", say("forgetting.size")},
                            {"Σp", say("forgetting.normalTime")},
                            {"a", say("forgetting.jobIndex")}},
                .dataOf =
                    [&shop, partial](int at) {
                      const Batch& batch = shop.batches[at];
                      std::vector row{1.0 * batch.size(),
                                      std::accumulate(batch.times.begin(), batch.times.end(), 0.0),
                                      batch.learningIndex};
                      if (partial) row.push_back(batch.batchLearningIndex);
                      return row;
                    },
                .objective = {"ΣΣC", say("measure.totalCompletion")},
                .share = Board::Column{"ΣC", say("forgetting.share")},
                .scheduleOf = [&shop](const Sequence& sequence) { return scheduleOf(shop, sequence); }};
            if (partial) subject.columns.push_back({"b", say("forgetting.field.batchLearningIndex")});
            return subject;
          }};
}

void tellAlgorithmA(const Instance& shop, const std::vector<double>& lengths, const Solution& solution,
                    Context& context) {
  const auto working = [&](int at) { return timesAlone(shop, at); };
  tellRule(narratorOf(shop, context),
           {{"P", say("forgetting.length")}, lengths, Direction::Ascending, working}, solution);
}

void tellWeightedSpt(const Instance& shop, const Solution& solution, Context& context) {
  const auto working = [&](int at) {
    return "(" + timesAlone(shop, at) + ") / " + written(shop.batches[at].size());
  };
  tellRule(narratorOf(shop, context),
           {{"P/n", say("forgetting.lengthPerJob")}, lengthsPerJob(shop), Direction::Ascending, working},
           solution);
}

}  // namespace schedlab::batch_forgetting
