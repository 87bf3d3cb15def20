#include <utility>

#include "models/parallel_machines/classic/steps.hpp"
#include "shop/timeline.hpp"

namespace schedlab::parallel_machines {

/// McNaughton (1959): no schedule is shorter than the longest job, or than the mean load. Fill the machines
/// in turn up to the greater of the two, and wrap what is left of a job around to the next machine.
///
/// That is how `piecesOf` times any plan of a preemptive shop, so the jobs may stay in their order.
Solution mcNaughton(const Shop& shop, Context& context) {
  Plan plan = plainPlan(shop);
  if (context.tracing()) tellWrapAround(shop, plan, context);
  return concluded(shop, context, 4, std::move(plan), theoremIf(true, "mcnaughton"));
}

}  // namespace schedlab::parallel_machines
