#include "search/assignment.hpp"

#include <doctest/doctest.h>

#include "support/oracle.hpp"

namespace schedlab {

TEST_CASE("The assignment solver matches brute force, with ties and negative costs") {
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
  }
}

}  // namespace schedlab
