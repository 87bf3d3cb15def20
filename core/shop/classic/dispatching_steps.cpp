#include "shop/classic/dispatching_steps.hpp"

#include <cmath>
#include <utility>

#include "shop/classic/method.hpp"
#include "shop/classic/rules.hpp"

namespace schedlab::shop {
namespace {

KeyOnBoard apparentCostOnBoard(const Shop& shop, const KeyOnBoard::Column& weight) {
  const AtcUnits units = atcUnits(shop);
  KeyOnBoard key{{operationTime(shop), weight}, Direction::Descending};
  std::string formula = "(w/p)";
  if (units.slack > 0) {
    key.columns.push_back(
        {"S", say("dispatch.column.spare"), [](const Candidate& task) { return std::max(task.slack, 0.0); }});
    formula += " · exp(−S/" + rounded(units.slack) + ")";
  }
  if (units.setup > 0) {
    key.columns.push_back({"s", say("dispatch.column.setup"), &Candidate::setup});
    formula += " · exp(−s/" + rounded(units.setup) + ")";
  }
  key.columns.push_back(
      {"I", say("dispatch.column.index", {formula}),
       [rule = ruleFor(shop, RuleId::Atc)](const Candidate& task) { return std::exp(-rule.key(task)); }});
  return key;
}

Step queueStep(const Shop& shop, const KeyOnBoard& key, const Decision& decision) {
  Sequence jobs;
  for (const Candidate& task : decision.candidates) jobs.push_back(task.job);
  const double now = decision.chosen.now;
  Step step = note(3, say("dispatch.queue", {rounded(now), machineName(decision.machine), orderOf(jobs)}));
  step.with("clock", now);
  return fitsBoard(shop) ? step.shows(key.board(decision.candidates)) : step;
}

}  // namespace

Board KeyOnBoard::board(const std::vector<Candidate>& queue) const {
  std::vector<Quantity> quantities;
  for (const Column& column : columns)
    quantities.push_back({column.symbol, column.meaning, [&](int at) { return column.of(queue[at]); }});
  return boardOf(say("dispatch.waiting"), inputOrder(countOf(queue)), quantities, [&](int at) {
    return Board::Row{itemName(queue[at].job), queue[at].job};
  });
}

Step KeyOnBoard::choice(const Shop& shop, int line, const Decision& decision, double start) const {
  const Candidate& chosen = decision.chosen;
  const Column& key = columns.back();
  const bool alone = countOf(decision.candidates) == 1;
  const auto equals = std::count_if(decision.candidates.begin(), decision.candidates.end(),
                                    [&](const Candidate& task) { return key.of(task) == key.of(chosen); });
  const Text extreme = say(direction == Direction::Ascending ? "ask.smallest" : "ask.largest");
  const Text machine = machineName(decision.machine);
  Step step =
      note(line, alone ? say("dispatch.alone", {rounded(start), machine, itemName(chosen.job)})
                       : say(equals > 1 ? "dispatch.takesFirst" : "dispatch.takes",
                             {machine, itemName(chosen.job), key.symbol, rounded(key.of(chosen)), extreme}));
  step.with("clock", start);
  if (!fitsBoard(shop)) return step;

  Board queue = board(decision.candidates);
  const int last = countOf(columns) - 1;
  askFrom(step, say("dispatch.ask", {machine}), queue, last, direction);
  chooseRow(queue, chosen.job, {last});
  Plan plan = decision.plan;
  plan.push_back(shop.sequenced() ? chosen.job : placement(chosen.task, decision.machine));
  return drawPlan(step.shows(queue), shop, plan);
}

KeyOnBoard::Column operationTime(const Shop& shop) {
  const Quantity whole = timeColumn(shop);
  if (shop.sequenced() || (shop.taskCount() == shop.jobCount() && hasIdenticalMachines(shop)))
    return {whole.symbol, whole.meaning, &Candidate::time};
  return {"p", say("dispatch.column.time"), &Candidate::time};
}

KeyOnBoard keyOnBoard(const Shop& shop, RuleId id) {
  using Column = KeyOnBoard::Column;
  const Column time = operationTime(shop);
  const Column due{"d", say("textbook.due"), &Candidate::due};
  const Column weight{"w", say("tell.weight"), &Candidate::weight};
  const Column rest{"R", say("dispatch.column.rest"), &Candidate::rest};
  const auto key = ruleFor(shop, id).key;
  switch (id) {
    case RuleId::Fcfs:
      return {{time, {"a", say("dispatch.column.ready"), key}}};
    case RuleId::Spt:
      return {{time}};
    case RuleId::Lpt:
      return {{time}, Direction::Descending};
    case RuleId::Wspt:
      return {{time, weight, {"p/w", say("dispatch.column.ratio"), key}}};
    case RuleId::Edd:
      return {{time, due}};
    case RuleId::Slack:
      return {{due, rest, {"d − t − R", say("dispatch.column.slack"), key}}};
    case RuleId::CriticalRatio:
      return {{due, rest, {"(d − t)/R", say("dispatch.column.critical"), key}}};
    case RuleId::Mwkr:
      return {{time, rest}, Direction::Descending};
    default:
      return apparentCostOnBoard(shop, weight);
  }
}

std::vector<Text> dispatchingCode(const Text& opening, const Text& choice) {
  std::vector<Text> lines = sayLines("dispatch.code");
  lines.insert(lines.begin(), opening);
  lines.insert(lines.end() - 1, say("dispatch.code.start", {choice}));
  return lines;
}

Step openingOfDispatch(const Shop& shop, Text sentence, const std::vector<Quantity>& further) {
  Step step = note(0, std::move(sentence));
  if (!fitsBoard(shop)) return step;
  std::vector<Quantity> columns{timeColumn(shop)};
  if (shop.flexible() && shop.optionCount() > shop.taskCount())
    columns[0].meaning = say("dispatch.column.quickest");
  for (const Quantity& column : termColumns(shop)) columns.push_back(column);
  columns.insert(columns.end(), further.begin(), further.end());
  return drawPlan(step.shows(jobBoard(inputOrder(shop.jobCount()), columns)), shop, {});
}

DecisionObserver queueNarrator(const Shop& shop, Context& context, const std::function<KeyOnBoard()>& key) {
  if (!context.tracing()) return {};
  return [&shop, &context, written = key()](const Decision& decision) {
    if (countOf(decision.candidates) > 1) context.trace([&] { return queueStep(shop, written, decision); });
    context.trace([&] { return written.choice(shop, 4, decision, decision.chosen.now); });
    context.spend(Work{100} * countOf(decision.candidates));
  };
}

}  // namespace schedlab::shop
