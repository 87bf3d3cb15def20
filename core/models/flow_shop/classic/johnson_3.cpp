#include <algorithm>

#include "models/flow_shop/classic/steps.hpp"
#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {

ThreeMachines::ThreeMachines(const Instance& shop) {
  for (int job = 0; job < shop.jobCount(); ++job) {
    leastFirst = std::min(leastFirst, shop.times(job)[0]);
    mostMiddle = std::max(mostMiddle, shop.times(job)[1]);
    leastLast = std::min(leastLast, shop.times(job)[2]);
  }
}

/// Johnson (1954): his rule on p₁ + p₂ and p₂ + p₃. If a neighbour dominates the middle machine, every order
/// ends Σp₂ sooner on the real machines than on these two, so the same order is best on both.
Solution johnson3(const Line& line, Context& context) {
  const Instance& shop = line.times();
  const auto sumsFrom = [&](int machine) {
    return keysOf(shop.jobCount(),
                  [&](int job) { return shop.times(job)[machine] + shop.times(job)[machine + 1]; });
  };
  const TwoTimes sums{sumsFrom(0), sumsFrom(1)};
  Solution solution{johnsonOrder(sums)};
  if (line.plain() && ThreeMachines(shop).middleIsDominated())
    solution.proof = Proof{"johnson-3", say("theorem.johnson-3")};
  if (context.tracing()) tellJohnson3(line, sums, solution, context);
  return solution;
}

}  // namespace schedlab::flow_shop
