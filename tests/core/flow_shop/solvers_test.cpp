#include "models/flow_shop/solvers.hpp"

#include <doctest/doctest.h>

#include "flow_shop/shops.hpp"
#include "models/flow_shop/engine/machine_bound.hpp"
#include "models/flow_shop/engine/search.hpp"
#include "models/flow_shop/evaluator.hpp"
#include "models/flow_shop/model.hpp"
#include "models/flow_shop/taillard.hpp"

namespace schedlab::flow_shop {
namespace {

Outcome solved(const Times& times, const std::string& solver) {
  return model().solve(dataOf(times), testing::settingsFor(solver));
}

/// NEH with every insertion evaluated from scratch.
Sequence plainNeh(const Times& times) {
  Sequence partial;
  for (const int job : sortedBy(countOf(times), [&](int job) { return -plainMakespan(times, {job}); })) {
    Sequence best;
    for (int at = 0; at <= countOf(partial); ++at) {
      Sequence trial = partial;
      trial.insert(trial.begin() + at, job);
      if (best.empty() || plainMakespan(times, trial) < plainMakespan(times, best)) best = trial;
    }
    partial = best;
  }
  return partial;
}

}  // namespace

TEST_CASE("Every flow-shop solver agrees with brute force about bounds and proofs") {
  for (int seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int jobs = random.between(1, 6);
    const Times times = randomTimes(random, jobs, random.between(1, 6));
    const double optimum = optimumOf(times);
    testing::checkEverySolver(model(), dataOf(times), optimum);
    if (seed < 200) testing::checkWithoutHeuristics(model(), dataOf(times), optimum);
    if (seed < 12) testing::checkStartsAndTraces(model(), dataOf(times));
    const Instance shop(times);
    CHECK(cutoffFor(shop.inUnits(machineBound(shop))) <= optimum);
  }
}

TEST_CASE("The tree searches find the optimum by themselves, from the input order") {
  for (int seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int jobs = seed < 4 ? 9 : random.between(2, 7);
    const Times times = randomTimes(random, jobs, random.between(3, 11));
    const Instance shop(times);
    const double optimum = optimumOf(times);
    for (const auto solver : {branchAndBound, beamSearch, portfolio}) {
      Context context(testing::settingsFor(""), [&](const Sequence& order) { return makespan(shop, order); });
      context.offer(inputOrder(jobs));
      context.raiseBound(0);
      const Solution solution = solver(shop, context);
      CHECK(solution.proof.has_value());
      CHECK(testing::near(makespan(shop, solution.sequence), optimum));
    }
  }
}

TEST_CASE("Refining passes improve a poor sequence, and never claim the bound") {
  for (int seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int jobs = seed < 5 ? 45 : random.between(1, 7);
    const Instance shop(seed < 5 ? wholeTimes(random, jobs, 6, 1, 99) : randomTimes(random, jobs, 4));
    Context context(testing::settingsFor("", {{"iterationLimit", 300}}), [&](const Sequence& order) {
      CHECK(std::is_permutation(order.begin(), order.end(), inputOrder(jobs).begin()));
      return makespan(shop, order);
    });
    context.offer(inputOrder(jobs));
    const auto refiner = makeBeamRefiner(shop, context);
    while (!context.mustStop()) REQUIRE(refiner->resume());
    CHECK(context.lowerBound() == -kInfinity);
    if (seed < 5) CHECK(context.bestObjective() < makespan(shop, inputOrder(jobs)));
  }
}

TEST_CASE("NEH with Taillard's tables equals NEH without them") {
  for (int seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const int jobs = random.between(1, 20);
    const Times times = wholeTimes(random, jobs, random.between(1, 9), 0, seed % 2 == 0 ? 3 : 99);
    CHECK(solved(times, "neh").sequence == plainNeh(times));
  }
}

TEST_CASE("Every rule solves the worked example of Tang and Huang") {
  for (const char* solver : {"palmer", "gupta", "cds", "ra", "neh", "tang-huang"}) {
    const Outcome outcome = solved({{8, 7, 1, 5}, {5, 4, 2, 7}, {7, 8, 5, 6}}, solver);
    CHECK(outcome.sequence == Sequence{1, 2, 0});
    CHECK(outcome.objective == 36);
    CHECK_FALSE(outcome.proof.has_value());
  }
}

TEST_CASE("The rules break ties as printed, and all of them can miss the optimum") {
  const Times ties{{1, 1, 2, 2}, {0, 0, 2, 3}, {1, 0, 0, 2}, {1, 0, 0, 1},
                   {1, 3, 2, 0}, {0, 1, 3, 3}, {3, 3, 1, 1}, {1, 1, 2, 3}};
  const Times hard{{1, 4, 4, 9, 8}, {6, 7, 4, 3, 5}, {3, 1, 1, 9, 2},
                   {8, 9, 1, 2, 2}, {3, 9, 1, 3, 1}, {6, 6, 9, 4, 5}};
  const auto check = [&](const char* solver, const Sequence& onTies, double onHard) {
    CAPTURE(solver);
    CHECK(solved(ties, solver).sequence == onTies);
    CHECK(solved(hard, solver).objective == onHard);
  };
  check("palmer", {1, 5, 7, 0, 2, 3, 4, 6}, 46);
  check("gupta", {1, 2, 5, 0, 7, 4, 6, 3}, 52);
  check("cds", {2, 1, 0, 5, 7, 4, 6, 3}, 47);
  check("ra", {2, 1, 5, 0, 7, 6, 4, 3}, 47);
  check("neh", {3, 2, 1, 0, 7, 5, 4, 6}, 46);
  check("tang-huang", {2, 1, 5, 0, 7, 3, 6, 4}, 47);
  CHECK(solved(hard, "exact").objective == 45);
}

TEST_CASE("Tang–Huang drops an end machine to part equal sums") {
  // Without the last machine both sums are 3, and then job 1 rises while job 0 falls.
  CHECK(solved({{2, 1, 9}, {1, 2, 9}}, "tang-huang").sequence == Sequence{1, 0});
  CHECK(solved({{9, 2, 1}, {9, 1, 2}}, "tang-huang").sequence == Sequence{1, 0});
  CHECK(solved({{3, 1}, {2, 2}, {1, 3}}, "tang-huang").sequence == Sequence{2, 1, 0});
}

TEST_CASE("Decimal times add up and tie exactly") {
  CHECK(solved({{0.1, 0.2}}, "neh").objective == 0.3);
  // Both slopes are 0.2, though not in binary arithmetic.
  CHECK(solved({{0.1, 0.3}, {0.2, 0.4}}, "palmer").sequence == Sequence{0, 1});
}

TEST_CASE("The automatic solver proves Taillard's first instances at their published optima") {
  for (const auto& [number, optimum] : {std::pair{1, 1278}, {7, 1234}, {14, 1377}, {31, 2724}, {71, 5770}}) {
    const Outcome outcome = model().solve(taillard(number), testing::settingsFor("auto"));
    CHECK(outcome.proof.has_value());
    CHECK(outcome.objective == optimum);
  }
}

TEST_CASE("A flow-shop schedule has a gapless critical path, and parts that add up") {
  for (int seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const int jobs = random.between(1, 8);
    const Schedule schedule =
        scheduleOf(Instance(randomTimes(random, jobs, random.between(1, 5))), inputOrder(jobs));
    double clock = 0;
    for (const int index : schedule.criticalPath) {
      CHECK(schedule.operations[index].start == clock);
      clock = schedule.operations[index].end;
    }
    CHECK(clock == schedule.objective);
    const MakespanParts parts = schedule.makespanParts.value_or(MakespanParts{});
    CHECK(testing::near(parts.firstJob + parts.lastMachineWork + parts.lastMachineIdle, schedule.objective));
  }
}

}  // namespace schedlab::flow_shop
