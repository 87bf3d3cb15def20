#include <doctest/doctest.h>

#include "learning_flow_shop/model.hpp"
#include "learning_flow_shop/shops.hpp"

namespace schedlab::learning_flow_shop {

TEST_CASE("Every learning flow-shop solver agrees with brute force about bounds and proofs") {
  for (int seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int jobs = random.between(1, 6);
    const Shop shop = anyShop(random, jobs, static_cast<int>(testing::oneOf(random, {1, 2, 2, 2, 3, 5})));
    testing::checkEverySolver(model(), shop.data(), shop.optimum());
  }
}

TEST_CASE("The Wang heuristic misses the optimum of a seven-job shop, and claims no proof") {
  const Shop shop{-0.2,
                  0.7,
                  {{98, 15}, {35, 11}, {2, 31}, {68, 43}, {59, 7}, {9, 41}, {50, 55}},
                  {5, 7, 1, 3, 19, 17, 28}};
  const Outcome heuristic = model().solve(shop.data(), testing::settingsFor("wang-heuristic"));
  CHECK(heuristic.sequence == Sequence{5, 4, 2, 6, 1, 0, 3});
  CHECK(heuristic.objective == doctest::Approx(9050.05313).epsilon(1e-9));
  CHECK_FALSE(heuristic.proof.has_value());
  for (const char* solver : {"wang-branch-and-bound", "auto"}) {
    const Outcome exact = model().solve(shop.data(), testing::settingsFor(solver));
    CHECK(exact.sequence == Sequence{5, 6, 4, 2, 1, 0, 3});
    CHECK(exact.objective == doctest::Approx(8616.482827).epsilon(1e-9));
  }
}

}  // namespace schedlab::learning_flow_shop
