#include "models/flow_shop/classic/steps.hpp"

#include "models/flow_shop/evaluator.hpp"
#include "shop/schedule.hpp"

namespace schedlab::flow_shop {
namespace {

Subject plainSubject(const Instance& shop) {
  Subject subject{.noun = say("tell.job"),
                  .heading = say("tell.Job"),
                  .setting = say("flow.setting"),
                  .count = shop.jobCount(),
                  .bars = 1.0 * shop.jobCount() * shop.machineCount(),
                  .objective = {"Cmax", say("measure.makespan")}};
  for (int i = 0; i < shop.machineCount(); ++i)
    subject.columns.push_back({withSubscript("p", i + 1), say("flow.timeOn", {machineName(i)})});
  subject.dataOf = [&shop](int job) {
    return keysOf(shop.machineCount(), [&](int i) { return shop.inUnits(shop.times(job)[i]); });
  };
  subject.scheduleOf = [&shop](const Sequence& sequence) { return scheduleOf(shop, sequence); };
  return subject;
}

/// With the line's own objective and timing, and whatever else of a job they read.
Subject generalSubject(const Line& line) {
  const shop::Shop& shop = line.shop();
  const MeasureInfo goal = sharedObjectives()[static_cast<int>(shop.goal)];
  Subject subject = plainSubject(line.times());
  subject.setting = say("flow.generalSetting", {goal.symbol, goal.name});
  subject.objective = {goal.symbol, goal.name};
  if (shop.goal != shop::Goal::Makespan) subject.share = {"f", say("flow.share", {goal.symbol})};
  subject.scheduleOf = [&shop](const Sequence& sequence) { return shop::scheduleOf(shop, sequence); };
  const auto add = [&](Board::Column column, double shop::Job::*part) {
    subject.columns.push_back(std::move(column));
    subject.dataOf = [&shop, part, others = subject.dataOf](int job) {
      std::vector<double> data = others(job);
      data.push_back(shop.jobs[job].*part);
      return data;
    };
  };
  if (shop.has(shop::kReleases)) add({"r", say("flow.release")}, &shop::Job::release);
  if (goal.needsDueDates) add({"d", say("tardiness.due")}, &shop::Job::due);
  if (goal.readsWeights) add({"w", say("tell.weight")}, &shop::Job::weight);
  return subject;
}

}  // namespace

Narrator narratorOf(const Instance& shop, Context& context) {
  return {context, [&] { return plainSubject(shop); }};
}

Narrator narratorOf(const Line& line, Context& context) {
  return {context, [&] { return line.plain() ? plainSubject(line.times()) : generalSubject(line); }};
}

std::string weightedTimes(const Instance& shop, int job, const std::function<int(int)>& weightOf) {
  std::vector<std::string> terms;
  for (int i = 1; i <= shop.machineCount(); ++i) {
    const std::string weight = rounded(weightOf(i));
    terms.push_back((weightOf(i) < 0 ? "(" + weight + ")" : weight) + " × " +
                    rounded(shop.inUnits(shop.times(job)[i - 1])));
  }
  return sumOf(terms);
}

SortKey slopeKey(const Instance& shop, std::vector<double> slopes) {
  const auto working = [&shop](int job) {
    return weightedTimes(shop, job, [&](int i) { return 2 * i - shop.machineCount() - 1; });
  };
  return {{"S", say("flow.slope")}, std::move(slopes), Direction::Descending, working};
}

void tellPalmer(const Line& line, const std::vector<double>& slopes, const Solution& solution,
                Context& context) {
  const Instance& shop = line.times();
  tellRule(narratorOf(line, context), slopeKey(shop, slopes), solution);
}

void tellGupta(const Line& line, const std::vector<double>& indices, const Solution& solution,
               Context& context) {
  const Instance& shop = line.times();
  const auto working = [&](int job) {
    return quotientOf(std::signbit(indices[job]) ? -1 : 1, shop.inUnits(quickestPair(shop.times(job))));
  };
  tellRule(narratorOf(line, context),
           {{"G", say("flow.gupta.index")}, indices, Direction::Descending, working, "e / min(pᵢ + pᵢ₊₁)"},
           solution);
}

}  // namespace schedlab::flow_shop
