#include <doctest/doctest.h>

#include "batch_tardiness/batches.hpp"
#include "models/batch_tardiness/model.hpp"

namespace schedlab::batch_tardiness {

TEST_CASE("The unit clock matches a compensated sum to 14 digits, and its table changes no reading") {
  constexpr int kUnits = 20'000;
  for (const double index : {0.0, -1e-12, -0.01, -0.322, -1 + 1e-9, -1.0, -1.5, -4.0, -60.0, -1e9}) {
    CAPTURE(index);
    const UnitClock clock(2.5, index, kUnits);
    UnitClock table = clock;
    table.tabulate(kUnits);
    double sum = 0;
    double lost = 0;
    double worst = 0;
    int changed = 0;
    for (int unit = 1; unit <= kUnits; ++unit) {
      const double term = 2.5 * std::pow(unit, index) - lost;
      lost = (sum + term - sum) - term;
      sum += term;
      worst = std::max(worst, std::abs(clock(unit) / sum - 1));
      changed += table(unit) != clock(unit) ? 1 : 0;
    }
    CHECK(worst < 3e-15);
    CHECK(changed == 0);
  }
}

TEST_CASE("Ten million units at a = -1 take the harmonic number, and one more is too large") {
  const Schedule schedule = model().evaluate(dataOf(1, -1, {{limits::kUnits, 0, 1}}), {0});
  CHECK(std::abs(schedule.objective - (std::log(1e7) + 0.5772156649015329 + 0.5e-7)) < 1e-13);
  const auto problems = model().problems(dataOf(1, -1, {{limits::kUnits, 0, 1}, {1, 0, 1}}));
  REQUIRE(problems.size() == 1);
  CHECK(problems[0].code == ErrorCode::TooLarge);
}

TEST_CASE("A batch schedule gives each batch its times and its share of the tardiness") {
  const Schedule schedule = model().evaluate(dataOf(6, -1, {{2, 8, 2}, {1, 7, 5}}), {1, 0});
  CHECK(schedule.items[1].cost == 0);
  CHECK(schedule.items[0].start == 6);
  CHECK(schedule.items[0].normalTime == 12);
  CHECK(testing::near(schedule.items[0].actualTime, 5));
  CHECK(testing::near(schedule.objective, 6));
  CHECK(schedule.items[0].cost == schedule.objective);
}

TEST_CASE("Generated batches keep to the paper's ranges") {
  const Instance instance = read(model().generate({{"size", 300}}));
  CHECK(instance.clock.learningIndex() == -0.01);
  for (const Batch& batch : instance.batches) {
    CHECK((batch.size >= 1 && batch.size <= 100));
    CHECK((batch.weight >= 0.5 && batch.weight <= 1));
    CHECK((batch.due >= 0 && batch.due <= instance.clock(instance.totalUnits)));
  }
}

}  // namespace schedlab::batch_tardiness
