#include "models/single_machine/classic/steps.hpp"

namespace schedlab::single_machine {

/// Horn (1974): at every moment, run the released job that is due first.
Solution preemptiveEdd(const Shop& shop, Context& context) {
  const std::vector<Piece> pieces =
      runMostUrgent(shop, inputOrder(shop.jobCount()), shop.machines[0].available, Urgency::DueDate,
                    turnNarrator(shop, context, Urgency::DueDate));
  const bool covered = shop.goal == Goal::MaxLateness && shop.hasOnly(kReleases | kHarmless);
  return concluded(shop, context, 4, byCompletion(pieces), theoremIf(covered, "preemptive-edd"));
}

}  // namespace schedlab::single_machine
