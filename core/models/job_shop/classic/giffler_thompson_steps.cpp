#include "models/job_shop/classic/steps.hpp"

namespace schedlab::job_shop::giffler_steps {
namespace {

constexpr int kEnd = 2;

Board offerBoard(const Shop& shop, const Timeline& timeline) {
  std::vector<Offer> offers;
  for (int job = 0; job < shop.jobCount(); ++job) {
    if (!timeline.mayGo(job)) continue;
    const int task = timeline.nextTask(job);
    shop.forEachMachine(task, [&](int machine, double /*time*/) {
      const Slot slot = timeline.slot(task, machine);
      offers.push_back({task, machine, slot.start, slot.end});
    });
  }
  return boardOf(
      say("giffler.next"), inputOrder(countOf(offers)),
      {{"s", say("giffler.start"), [&](int at) { return offers[at].start; }},
       {"p", say("dispatch.column.time"),
        [&](int at) { return shop.timeGrid().snap(offers[at].end - offers[at].start); }},
       {"s + p", say("giffler.end"), [&](int at) { return offers[at].end; }}},
      [&](int at) {
        const int job = shop.tasks[offers[at].task].job;
        return Board::Row{say("giffler.offer", {itemName(job), machineName(offers[at].machine)}), job};
      });
}

}  // namespace

Step opening(const Shop& shop, RuleId rule) {
  return openingOfDispatch(shop, say("giffler.opening", {pickOf(rule)}));
}

Step offers(const Shop& shop, const Timeline& timeline, const Plan& plan) {
  return note(1, say("giffler.offers", {countOf(plan), shop.taskCount()})).shows(offerBoard(shop, timeline));
}

Step conflict(const Shop& shop, RuleId rule, const Timeline& timeline, const Offer& first,
              const Decision& decision) {
  Sequence jobs;
  for (const Candidate& task : decision.candidates) jobs.push_back(task.job);
  const bool alone = countOf(jobs) == 1;
  Step step = note(2, say(alone ? "giffler.noConflict" : "giffler.conflict",
                          {itemName(shop.tasks[first.task].job), machineName(first.machine),
                           rounded(first.end), orderOf(jobs), rounded(decision.chosen.now)}));
  step.with("clock", first.end);
  if (!fitsBoard(shop)) return step;
  askFrom(step, say("giffler.ask"), offerBoard(shop, timeline), kEnd);
  return step.shows(keyOnBoard(shop, rule).board(decision.candidates));
}

Step chosen(const Shop& shop, RuleId rule, const Timeline& timeline, const Decision& decision) {
  const double start = timeline.slot(decision.chosen.task, decision.machine).start;
  return keyOnBoard(shop, rule).choice(shop, 3, decision, start);
}

}  // namespace schedlab::job_shop::giffler_steps
