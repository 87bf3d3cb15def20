#include "search/assignment.hpp"

#include <doctest/doctest.h>

#include "support/oracle.hpp"

namespace schedlab {

TEST_CASE("The assignment solver matches brute force, for all items and for the first few") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int count = random.between(1, 6);
    const int most = static_cast<int>(testing::oneOf(random, {0, 1, 3, 1000}));
    const auto costs = keysOf(count * count, [&](int /*cell*/) { return random.between(-most, most); });
    const auto total = [&](const Sequence& sequence) {
      double sum = 0;
      for (int at = 0; at < count; ++at) sum += costs[sequence[at] * count + at];
      return sum;
    };
    const auto costsOf = [&](int item, std::span<double> row) {
      std::copy_n(&costs[item * count], count, row.begin());
    };
    Context context(testing::settingsFor(""), total);
    const Sequence sequence = assign(inputOrder(count), costsOf, context);
    REQUIRE(std::is_permutation(sequence.begin(), sequence.end(), inputOrder(count).begin()));
    CHECK(total(sequence) == testing::bruteForce(count, total));
    if (most == 0) CHECK(sequence == inputOrder(count));

    const std::vector<double> totals = leastTotals(count, costsOf, context);
    REQUIRE(countOf(totals) == count + 1);
    const int some = random.between(0, count);
    CHECK(totals[some] == testing::bruteForce(count, [&](const Sequence& positions) {
            double sum = 0;
            for (int item = 0; item < some; ++item) sum += costs[item * count + positions[item]];
            return sum;
          }));
  }
}

}  // namespace schedlab
