#include "models/single_machine/textbook.hpp"

#include "shop/goal.hpp"

namespace schedlab::single_machine {

using namespace shop;

namespace {

bool neverInterrupts(const Shop& shop) {
  return !shop.preemptive || !shop.has(kReleases);
}

bool hasWholeJobsWithDueDates(const Shop& shop) {
  return neverInterrupts(shop) && hasDueDates(shop);
}

}  // namespace

std::vector<Solver<Shop>> textbookSolvers() {
  return rowsOf({
      {.id = "moore-hodgson",
       .credit = "Moore (1968)",
       .reference =
           "J. M. Moore, “An n job, one machine sequencing algorithm for minimizing the number of late jobs”, Management Science 15 (1968), 102–109",
       .run = mooreHodgson,
       .applies = hasWholeJobsWithDueDates,
       .condition = say("needs.wholeJobsWithDueDates")},
      {.id = "lawler",
       .credit = "Lawler (1973)",
       .reference =
           "E. L. Lawler, “Optimal sequencing of a single machine subject to precedence constraints”, Management Science 19 (1973), 544–546",
       .run = lawler,
       .applies = hasWholeJobsWithDueDates,
       .condition = say("needs.wholeJobsWithDueDates")},
      {.id = "chains",
       .credit = "Conway, Maxwell and Miller (1967)",
       .reference =
           "R. W. Conway, W. L. Maxwell and L. W. Miller, “Theory of Scheduling”, Addison-Wesley (1967)",
       .run = chains,
       .applies = [](const Shop& shop) { return neverInterrupts(shop) && !chainLinks(shop).empty(); },
       .condition = say("needs.chains")},
      {.id = "srpt",
       .credit = "Schrage (1968)",
       .reference =
           "L. Schrage, “A proof of the optimality of the shortest remaining processing time discipline”, Operations Research 16 (1968), 687–690",
       .run = srpt,
       .applies = mayInterrupt,
       .condition = say("needs.preemption")},
      {.id = "preemptive-edd",
       .credit = "Horn (1974)",
       .reference =
           "W. A. Horn, “Some simple scheduling algorithms”, Naval Research Logistics Quarterly 21 (1974), 177–185",
       .run = preemptiveEdd,
       .applies = [](const Shop& shop) { return mayInterrupt(shop) && hasDueDates(shop); },
       .condition = say("needs.preemptionWithDueDates")},
      {.id = "lateness-branch-and-bound",
       .credit = "Baker and Su (1974)",
       .reference =
           "K. R. Baker and Z.-S. Su, “Sequencing with due-dates and early start times to minimize maximum tardiness”, Naval Research Logistics Quarterly 21 (1974), 171–176",
       .run = latenessBranchAndBound,
       .applies =
           [](const Shop& shop) {
             return shop.goal == Goal::MaxLateness && shop.hasOnly(kReleases | kPrecedence | kAvailability);
           },
       .condition = say("needs.plainLateness"),
       .kind = SolverKind::Exact,
       .options = {warmStartOption()}},
  });
}

std::string specialCase(const Shop& shop) {
  if (shop.preemptive && shop.hasOnly(kReleases | kHarmless)) {
    if (simplestGoal(shop) == Goal::TotalCompletion) return "srpt";
    if (shop.goal == Goal::MaxLateness) return "preemptive-edd";
  }
  if (simplestGoal(shop) == Goal::LateJobs && shop.hasOnly(kHarmless)) return "moore-hodgson";
  if (!shop.hasOnly(kPrecedence | kHarmless)) return "";
  if (shop.goal == Goal::MaxLateness) return "lawler";
  const bool sumsCompletions = shop.goal == Goal::TotalCompletion || shop.goal == Goal::WeightedCompletion;
  return sumsCompletions && !chainLinks(shop).empty() ? "chains" : "";
}

}  // namespace schedlab::single_machine
