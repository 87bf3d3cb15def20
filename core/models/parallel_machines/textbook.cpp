#include "models/parallel_machines/textbook.hpp"

#include "shop/classic/dispatching_steps.hpp"
#include "shop/goal.hpp"

namespace schedlab::parallel_machines {

using namespace shop;

std::vector<Solver<Shop>> textbookSolvers() {
  return rowsOf({
      {.id = "multifit",
       .credit = "Coffman, Garey and Johnson (1978)",
       .reference =
           "E. G. Coffman, M. R. Garey and D. S. Johnson, “An application of bin-packing to multiprocessor scheduling”, SIAM Journal on Computing 7 (1978), 1–17",
       .run = multifit,
       .applies = [](const Shop& shop) { return runsWholeJobs(shop) && hasIdenticalMachines(shop); },
       .condition = say("needs.identicalMachines")},
      {.id = "mcnaughton",
       .credit = "McNaughton (1959)",
       .reference =
           "R. McNaughton, “Scheduling with deadlines and loss functions”, Management Science 6 (1959), 1–12",
       .run = mcNaughton,
       .applies = mayInterrupt,
       .condition = say("needs.preemption"),
       .kind = SolverKind::Exact},
      {.id = "hu",
       .credit = "Hu (1961)",
       .reference =
           "T. C. Hu, “Parallel sequencing and assembly line problems”, Operations Research 9 (1961), 841–848",
       .run = hu,
       .applies = runsWholeJobs,
       .condition = say("solver.noPreemption"),
       .pseudocode = dispatchingCode(say("method.hu.opening"), say("method.hu.choice"))},
      {.id = "assignment",
       .credit = "Horn (1973); Bruno, Coffman and Sethi (1974)",
       .reference =
           "W. A. Horn, “Minimizing average flow time with parallel machines”, Operations Research 21 (1973), 846–847; "
           "J. Bruno, E. G. Coffman and R. Sethi, “Scheduling independent tasks to reduce mean finishing time”, Communications of the ACM 17 (1974), 382–387",
       .run = assignment,
       .applies = runsWholeJobs,
       .condition = say("solver.noPreemption")},
  });
}

std::string specialCase(const Shop& shop) {
  if (shop.preemptive) return "mcnaughton";
  if (simplestGoal(shop) == Goal::TotalCompletion && shop.hasOnly()) return "assignment";
  return suitsHu(shop) ? "hu" : "";
}

}  // namespace schedlab::parallel_machines
