#include "models/single_machine/classic/steps.hpp"
#include "shop/goal.hpp"

namespace schedlab::single_machine {

/// Schrage (1968): at every moment, run the released job with the shortest remaining time.
Solution srpt(const Shop& shop, Context& context) {
  const std::vector<Piece> pieces =
      runMostUrgent(shop, inputOrder(shop.jobCount()), shop.machines[0].available, Urgency::RemainingTime,
                    turnNarrator(shop, context, Urgency::RemainingTime));
  const bool covered = simplestGoal(shop) == Goal::TotalCompletion && shop.hasOnly(kReleases | kHarmless);
  return concluded(shop, context, 4, byCompletion(pieces), theoremIf(covered, "srpt"));
}

}  // namespace schedlab::single_machine
