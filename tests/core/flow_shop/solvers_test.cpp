#include <doctest/doctest.h>

#include "flow_shop/model.hpp"
#include "flow_shop/shops.hpp"

namespace schedlab::flow_shop {

TEST_CASE("Every flow-shop solver agrees with brute force about bounds and proofs") {
  for (int seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int jobs = random.between(1, 6);
    const Times times = randomTimes(random, jobs, random.between(1, 6));
    testing::checkEverySolver(model(), dataOf(times), optimumOf(times));
  }
}

}  // namespace schedlab::flow_shop
