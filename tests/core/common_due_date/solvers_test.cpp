#include <doctest/doctest.h>

#include "common_due_date/shops.hpp"

namespace schedlab::common_due_date {

TEST_CASE("Every common-due-date solver agrees with brute force about bounds and proofs") {
  for (int seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Shop shop = randomShop(random, random.between(1, 6));
    const double optimum = shop.optimum();
    testing::checkEverySolver(model(), shop.data(), optimum);
    if (seed < 200) testing::checkWithoutHeuristics(model(), shop.data(), optimum);
    if (seed < 12) testing::checkStartsAndTraces(model(), shop.data());
  }
}

TEST_CASE("A due-date schedule has its setups, and shares that add up to the objective") {
  const Shop shop{10, 1, -1, 0.5, {{4, 2, 3}, {8, 5, 1}, {4, 7, 1}}};
  const Schedule schedule = model().evaluate(shop.data(), {1, 0, 2});
  REQUIRE(schedule.operations.size() == 5);
  CHECK(schedule.operations[1].setup);
  CHECK(schedule.operations[1].end == 12);
  CHECK(schedule.operations[2].end == 13);
  CHECK(schedule.operations[2].normalTime == 4);
  CHECK(schedule.items[0].start == 12);
  CHECK(schedule.items[0].actualTime == 1);
  CHECK(schedule.items[1].cost == -2);
  CHECK(schedule.items[1].cost + schedule.items[0].cost + schedule.items[2].cost == schedule.objective);
  CHECK(testing::near(schedule.objective, shop.cost({1, 0, 2})));
}

TEST_CASE("The generator puts the due date at a share of the total time") {
  for (const auto& [options, share] :
       {std::pair{Values{}, 0.4}, std::pair{Values{{"tightness", 1.5}}, 1.5}}) {
    const InstanceData data = model().generate(options);
    double total = 0;
    for (const auto& time : data.columns.at("time")) total += time.value_or(0);
    CHECK(data.parameters.at("due") == share * total);
  }
}

}  // namespace schedlab::common_due_date
