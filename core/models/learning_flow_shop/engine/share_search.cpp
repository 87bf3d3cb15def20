#include <cmath>

#include "models/learning_flow_shop/engine/share_bound.hpp"
#include "search/label_dp.hpp"

namespace schedlab::learning_flow_shop {

/// Beams and local search take turns to find a good sequence. Then one run without a width proves it, or
/// the best bound that the limits allow.
Solution shareSearch(const Instance& shop, Context& context) {
  const ShareWalk walk(shop);
  const auto beam = [&](int width) {
    ShareBound bound(shop, context);
    return labelDp(walk, bound, context, width);
  };
  // The less likely a proof is, the more of the time goes to the sequence.
  const double budget = std::min(3 * std::pow(shop.jobCount(), 5) * shop.machineCount(),
                                 0.4 * static_cast<double>(context.workLeft()));
  warmUp(shop, context, budget / 32);
  constexpr int kGrowth = 8;
  int width = 2;
  for (Work work = 0; static_cast<double>(kGrowth * work) < budget && !context.mustStop();) {
    const Work start = context.workDone();
    width *= kGrowth;
    if (Solution solution = beam(width); solution.proof) return solution;
    work = context.workDone() - start;
    context.heuristic(work / 4, [&] { localSearch(shop, context); });
  }
  if (context.mustStop()) return context.solution();
  // A layer takes memory in step with its work.
  constexpr double kWorkPerByte = 5;
  ShareBound bound(shop, context, Ration(context, shop.jobCount(), kWorkPerByte * context.memoryLimit()));
  if (Solution solution = labelDp(walk, bound, context); solution.proof) return solution;
  return widenUntilStopped(context, width, beam);
}

}  // namespace schedlab::learning_flow_shop
