#include <doctest/doctest.h>

#include "learning_flow_shop/shops.hpp"
#include "models/learning_flow_shop/model.hpp"

namespace schedlab::learning_flow_shop {
namespace {

Shop sevenJobs() {
  return {-0.2,
          0.7,
          {{98, 15}, {35, 11}, {2, 31}, {68, 43}, {59, 7}, {9, 41}, {50, 55}},
          {5, 7, 1, 3, 19, 17, 28}};
}

std::map<std::string, int> wordsInTrace(const char* solver) {
  Settings settings = testing::settingsFor(solver);
  settings.trace = true;
  return testing::wordsIn(model().solve(sevenJobs().data(), settings).trace);
}

}  // namespace

TEST_CASE("Every learning flow-shop solver agrees with brute force about bounds and proofs") {
  for (int seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int jobs = random.between(1, 6);
    const Shop shop = anyShop(random, jobs, static_cast<int>(testing::oneOf(random, {1, 2, 2, 2, 3, 5})));
    const double optimum = shop.optimum();
    testing::checkEverySolver(model(), shop.data(), optimum);
    if (seed < 200) testing::checkWithoutHeuristics(model(), shop.data(), optimum);
    if (seed < 12) testing::checkStartsAndTraces(model(), shop.data());
  }
}

TEST_CASE("The Wang heuristic misses the optimum of a seven-job shop, and claims no proof") {
  const Shop shop = sevenJobs();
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

TEST_CASE("The learning flow shop's traces show the rules, every swap, the tree's cuts and the table") {
  auto heuristic = wordsInTrace("wang-heuristic");
  CHECK(heuristic["sort"] == 4);
  CHECK(heuristic["swap"] == 21);
  auto tree = wordsInTrace("wang-branch-and-bound");
  for (const char* verdict : {"open", "leaf", "bound", "dominance"}) CHECK(tree[verdict] > 0);
  CHECK(wordsInTrace("label-dp")["state"] >= 7);
}

TEST_CASE("A job without weight goes first when the learning that it buys is worth its time") {
  const Shop shop{-1, 0.5, {{40, 40}, {1, 1}}, {1, 0}};
  for (const char* solver : {"label-dp", "lagrangian", "wang-branch-and-bound"}) {
    const Outcome outcome = model().solve(shop.data(), testing::settingsFor(solver));
    CHECK(outcome.sequence == Sequence{1, 0});
    CHECK(outcome.objective == 41);
  }
}

TEST_CASE("A learning flow shop's schedule shows normal and actual times, and shares out the cost") {
  const Schedule schedule = model().evaluate(Shop{-1, 0.6, {{10, 20}, {5, 10}}, {2, 3}}.data(), {0, 1});
  CHECK(schedule.objective == 168);
  CHECK(schedule.items[0].cost == 60);
  CHECK(schedule.items[1].cost == 108);
  CHECK(schedule.items[1].actualTime == 9);
  const Operation& last = schedule.operations.back();
  CHECK(last.start == 30);
  CHECK(last.end == 36);
  CHECK(last.normalTime == 10);
}

TEST_CASE("Out of memory, the learning flow shop's exact methods give a schedule and a bound") {
  const InstanceData data = model().generate({{"size", 40}, {"machines", 6}});
  const Outcome outcome = model().solve(data, testing::settingsFor("exact", {{"memoryLimit", 1}}));
  CHECK(outcome.stopReason == StopReason::MemoryLimit);
  CHECK(outcome.lowerBound > 0.7 * outcome.objective);
  CHECK(outcome.lowerBound < outcome.objective);
}

}  // namespace schedlab::learning_flow_shop
