#include "search/price_tuner.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>

#include "support/oracle.hpp"

namespace schedlab {

// An assignment problem has no duality gap, so the best bound is its optimum.
TEST_CASE("Tuned prices lift the bound of a relaxed assignment to its optimum") {
  constexpr int kItems = 7;
  for (int seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    std::vector<std::vector<double>> costs(kItems);
    for (auto& row : costs) row = keysOf(kItems, [&](int /*item*/) { return random.uniform(1, 100); });
    const double optimum = testing::bruteForce(kItems, [&](const Sequence& order) {
      double total = 0;
      for (int at = 0; at < kItems; ++at) total += costs[at][order[at]];
      return total;
    });

    PriceTuner tuner(std::vector<double>(kItems), 10,
                     seed % 2 == 0 ? std::vector<int>{} : std::vector{1, 2, 3, 4, 5, 6, 7});
    while (!tuner.settled()) {
      const std::vector<double> prices = tuner.prices();
      double bound = std::accumulate(prices.begin(), prices.end(), 0.0);
      std::vector<int> uses(kItems);
      for (const auto& row : costs) {
        const int cheapest = sortedBy(kItems, [&](int item) { return row[item] - prices[item]; }).front();
        bound += row[cheapest] - prices[cheapest];
        ++uses[cheapest];
      }
      tuner.step(bound, uses, 1.2 * optimum);
    }
    CHECK(testing::near(tuner.bestBound(), optimum));
  }
}

}  // namespace schedlab
