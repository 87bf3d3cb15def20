#include "shop/search/local_search.hpp"

#include <algorithm>

#include "shop/classic/dispatching.hpp"

namespace schedlab::shop {
namespace {

std::vector<RuleId> rulesFor(Goal goal) {
  if (goal == Goal::Makespan) return {RuleId::Mwkr, RuleId::Atc, RuleId::Fcfs, RuleId::Spt, RuleId::Lpt};
  if (!readsDueDates(goal)) return {RuleId::Wspt, RuleId::Spt, RuleId::Atc, RuleId::Fcfs};
  if (goal == Goal::MaxLateness) return {RuleId::Edd, RuleId::Slack, RuleId::CriticalRatio, RuleId::Atc};
  return {RuleId::Atc, RuleId::Edd, RuleId::Wspt, RuleId::Spt, RuleId::CriticalRatio, RuleId::Slack};
}

}  // namespace

std::vector<Rule> startingRules(const Shop& shop) {
  std::vector<Rule> rules;
  for (const RuleId id : rulesFor(shop.goal)) rules.push_back(ruleFor(shop, id));
  if (!takesMaximum(shop.goal))
    rules.push_back(
        {.key = [&](const Candidate& task) { return ratio(task.rest, weightIn(shop, task.job)); }});
  if (shop.has(kSetups))
    rules.push_back({.key = [](const Candidate& task) { return task.setup; }, .readsMachine = true});
  return rules;
}

LocalSearch::LocalSearch(const Shop& shop, Context& context) : context_(context) {
  const auto add = [&](std::unique_ptr<Moves> moves, int freedom) {
    members_.push_back({Annealing(shop, std::move(moves), freedom, context)});
  };
  const int jobs = shop.jobCount();
  if (!shop.sequenced()) add(makePlanMoves(shop, context), shop.taskCount());
  if (jobs < 2) return;
  if (shop.sequenced() && !shop.preemptive) add(makeSequenceMoves(shop, context), jobs);
  const bool dispatchPays = !shop.sequenced() && shop.taskCount() > 30 && shop.optionCount() <= 100'000;
  if (shop.preemptive || dispatchPays) add(makePriorityMoves(shop, context), jobs);
  if (dispatchPays && shop.taskCount() * shop.machineCount() <= 1'000'000)
    add(makeBookingMoves(shop, context), jobs);
}

void LocalSearch::takeTurn(Work turn) {
  if (members_.empty()) context_.spend(turn);
  double highest = 0;
  for (const Member& member : members_) highest = std::max(highest, member.yield);
  for (Member& member : members_) {
    if (context_.mustStop()) return;
    const bool leads = highest > 0 ? member.yield == highest : &member == members_.data();
    const Work share = leads ? turn : turn / 5;
    const double before = context_.bestObjective();
    context_.phase(share, [&] { member.annealing.resume(); });
    const double gain = before < kInfinity ? before - context_.bestObjective() : 0;
    member.yield = 0.7 * member.yield + gain / static_cast<double>(share);
  }
}

}  // namespace schedlab::shop
