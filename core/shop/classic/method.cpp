#include "shop/classic/method.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <queue>
#include <utility>

#include "shop/bound.hpp"
#include "shop/classic/dispatching.hpp"
#include "shop/classic/narration.hpp"
#include "shop/timeline.hpp"

namespace schedlab::shop {

std::vector<Solver<Shop>> rowsOf(const std::vector<Method>& methods) {
  std::vector<Solver<Shop>> rows;
  for (const Method& method : methods) {
    const std::string stem = "method." + method.id;
    rows.push_back({{.id = method.id,
                     .name = say(stem + ".name"),
                     .summary = say(stem + ".summary"),
                     .kind = method.kind,
                     .published = true,
                     .credit = method.credit,
                     .condition = method.condition,
                     .options = method.options,
                     .pseudocode = method.pseudocode.empty() ? sayLines(stem + ".code") : method.pseudocode,
                     .reference = method.reference},
                    method.run,
                    method.applies});
  }
  return rows;
}

std::optional<Proof> theoremIf(bool holds, const std::string& id) {
  if (!holds) return std::nullopt;
  return Proof{id, say("theorem." + id)};
}

Solution concluded(const Shop& shop, Context& context, int line, Plan plan, std::optional<Proof> theorem,
                   double ownBound) {
  if (shop.has(kPrecedence) && !shop.preemptive) {
    const Plan before = std::exchange(plan, obeyingPrecedence(shop, plan));
    if (plan != before) context.trace([&] { return note(line, say("textbook.heldBack")); });
  }
  Solution solution{std::move(plan)};
  if (!context.mustStop()) {
    solution.proof = std::move(theorem);
  } else if (!context.best().empty() && context.bestObjective() < context.objectiveOf(solution.sequence)) {
    solution.sequence = context.best();
  }
  if (!solution.proof && !context.limitReached()) {
    context.raiseBound(ownBound);
    raiseGeneralBound(shop, context);
    const double objective = context.objectiveOf(solution.sequence);
    if (context.lowerBound() >= cutoffFor(objective)) solution.proof = proofByBound();
  }
  context.trace([&] { return lastStep(shop, line, solution); });
  return solution;
}

void offerStandIn(const Shop& shop, Context& context) {
  if (shop.taskCount() <= 500) return;
  context.offer(plainPlan(shop));
  if (context.spend(timingWork(shop))) return;
  context.offer(
      dispatched(shop, context, ruleFor(shop, takesMaximum(shop.goal) ? RuleId::Mwkr : RuleId::Spt)));
}

Plan obeyingPrecedence(const Shop& shop, const Plan& plan) {
  std::vector<int> nextOfJob(plan.size());
  std::vector<int> firstOf(shop.jobCount(), kNone);
  for (int at = countOf(plan) - 1; at >= 0; --at)
    nextOfJob[at] = std::exchange(firstOf[jobIn(shop, plan[at])], at);

  std::priority_queue<int, std::vector<int>, std::greater<>> free;
  std::vector<int> waitsFor(shop.jobCount());
  for (int job = 0; job < shop.jobCount(); ++job) {
    waitsFor[job] = countOf(shop.jobs[job].after);
    if (waitsFor[job] == 0) free.push(firstOf[job]);
  }
  Plan obeying;
  while (!free.empty()) {
    const int at = free.top();
    free.pop();
    obeying.push_back(plan[at]);
    if (nextOfJob[at] != kNone) {
      free.push(nextOfJob[at]);
      continue;
    }
    for (const int later : shop.jobs[jobIn(shop, plan[at])].before)
      if (--waitsFor[later] == 0) free.push(firstOf[later]);
  }
  return obeying;
}

bool hasDueDates(const Shop& shop) {
  return std::any_of(shop.jobs.begin(), shop.jobs.end(),
                     [](const Job& job) { return std::isfinite(job.due); });
}

bool hasIdenticalMachines(const Shop& shop) {
  return std::all_of(shop.tasks.begin(), shop.tasks.end(), [&](const Task& task) {
    for (int option = task.firstOption; option < task.endOption; ++option)
      if (shop.timeOf(option) != task.shortest) return false;
    return task.optionCount() == shop.stationCount();
  });
}

}  // namespace schedlab::shop
