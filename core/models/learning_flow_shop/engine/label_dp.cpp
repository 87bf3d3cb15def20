#include "search/label_dp.hpp"

#include <cmath>

#include "models/learning_flow_shop/engine/candidates.hpp"
#include "models/learning_flow_shop/engine/machine_bound.hpp"
#include "models/learning_flow_shop/engine/share_bound.hpp"
#include "models/learning_flow_shop/evaluator.hpp"
#include "models/learning_flow_shop/solvers.hpp"

namespace schedlab::learning_flow_shop {
namespace {

class GeneralBound : public MachineBound {
 public:
  explicit GeneralBound(const Instance& shop) : MachineBound(shop), candidates_(shop) {}

  Work enter(const Sequence& rest) {
    candidates_.enter(rest);
    return MachineBound::enter(rest);
  }

  bool allows(const Evaluator::State& /*state*/, int job) const { return candidates_.contains(job); }

 private:
  Candidates candidates_;
};

}  // namespace

Solution widenUntilStopped(Context& context, int width, const std::function<Solution(int)>& beam) {
  constexpr int kGrowth = 16;
  while (!context.mustStop() && width < kFullWidth) {
    width = width < kFullWidth / kGrowth ? width * kGrowth : kFullWidth;
    if (Solution solution = beam(width); solution.proof) return solution;
  }
  return context.solution();
}

/// The general exact method. A label is the machines' end times and the cost of one order of a set.
Solution labelSearch(const Instance& shop, Context& context) {
  // A small table needs no help, and is worth seeing in a trace.
  const bool small = shop.jobCount() <= 10;
  if (!small && ShareBound::suits(shop)) return shareSearch(shop, context);
  // The less likely a proof is, the more of the time goes to the local search.
  const double work = std::min(2 * std::pow(shop.jobCount(), 5) * shop.machineCount(),
                               0.6 * static_cast<double>(context.workLeft()));
  warmUp(shop, context, small ? 0 : work);
  if (context.mustStop()) return context.solution();
  GeneralBound bound(shop);
  const Evaluator evaluator(shop);
  if (small) return labelDp(evaluator, bound, context);
  return widenUntilStopped(context, 16, [&](int width) { return labelDp(evaluator, bound, context, width); });
}

}  // namespace schedlab::learning_flow_shop
