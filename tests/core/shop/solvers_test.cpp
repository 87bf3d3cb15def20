#include "shop/solvers.hpp"

#include <doctest/doctest.h>

#include "shop/bound.hpp"
#include "shop/random_shops.hpp"
#include "shop/reference.hpp"
#include "shop/runs.hpp"

namespace schedlab::testing {
namespace {

/// With no heuristics, from nothing and from just above the optimum, where every cut bites hardest.
void checkShopTree(const shop::Shop& shop, double optimum) {
  for (const double ceiling : {kInfinity, optimum + 1e-6}) {
    const ShopRun run = runOnShop(shop, shop::branchAndBound, {.heuristics = false, .ceiling = ceiling});
    REQUIRE(run.solution.proof);
    REQUIRE(agrees(run.objective, optimum));
  }
  Context context({}, [](const Sequence& /*plan*/) { return kInfinity; });
  shop::raiseGeneralBound(shop, context);
  REQUIRE(std::isfinite(context.lowerBound()));
  REQUIRE(context.lowerBound() <= optimum + kHair);
}

shop::Shop shopOfSize(shop::Layout layout, bool tiny, Random& random) {
  const bool line = layout == shop::Layout::SingleMachine || layout == shop::Layout::FlowShop;
  if (line) return randomShop({layout, tiny ? random.between(1, 5) : 7, random.between(1, 4)}, random);
  if (layout == shop::Layout::ParallelMachines)
    return randomShop({layout, tiny ? random.between(1, 4) : 6, random.between(2, 3)}, random);
  const int jobs = tiny ? random.between(1, 3) : random.between(3, 4);
  return randomShop({layout, jobs, tiny ? 5 - std::max(jobs, 2) : 6 - jobs}, random);
}

}  // namespace

TEST_CASE("every general solver agrees with brute force on any mix of features") {
  for (int seed = 0; seed < shopTrials(300); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const shop::Shop shop = shopOfSize(kLayouts[seed % 6], true, random);
    const double optimum = ReferenceShop(shop).optimum();
    checkShopTree(shop, optimum);
    for (const auto solver :
         {shop::enumeratePlans, shop::portfolio, shop::branchAndBound, shop::localSearch}) {
      const ShopRun run = runOnShop(shop, solver);
      REQUIRE(run.bound <= optimum + kHair);
      REQUIRE(run.objective >= optimum - kHair);
      if (solver != shop::localSearch) REQUIRE(run.solution.proof);
      if (run.solution.proof) REQUIRE(agrees(run.objective, optimum));
    }
  }
}

TEST_CASE("the general tree's cuts keep the optimum that enumeration finds") {
  // 4610 has unrelated machines that learn, and jobs that not all of them can run.
  Sequence seeds = inputOrder(shopTrials(240));
  seeds.push_back(4610);
  for (const int seed : seeds) {
    CAPTURE(seed);
    Random random(seed + 1'000'000);
    const shop::Shop shop = shopOfSize(kLayouts[seed % 6], false, random);
    const double optimum = runOnShop(shop, shop::enumeratePlans).objective;
    checkShopTree(shop, optimum);
    const ShopRun cutShort =
        runOnShop(shop, shop::portfolio, {.options = {{"iterationLimit", 1 + 7 * (seed % 300)}}});
    REQUIRE(cutShort.bound <= optimum + kHair);
    REQUIRE(cutShort.objective >= optimum - kHair);
    if (cutShort.solution.proof) REQUIRE(agrees(cutShort.objective, optimum));
  }
}

TEST_CASE("local search on a general shop reaches nearly every small optimum") {
  const int trials = shopTrials(24);
  int reached = 0;
  for (int seed = 0; seed < trials; ++seed) {
    Random random(seed);
    const shop::Shop shop = randomShop({kLayouts[seed % 6], seed % 6 < 3 ? 8 : 4, 3, false}, random);
    const ShopRun run = runOnShop(shop, shop::localSearch, {.options = {{"iterationLimit", 30000}}});
    reached += agrees(run.objective, runOnShop(shop, shop::portfolio).objective) ? 1 : 0;
  }
  CHECK(reached >= trials * 0.8);
}

TEST_CASE("the bound of a crowd too large to sort is its total work") {
  shop::Shop shop;
  shop.addStation(2);
  for (int job = 0; job < 4; ++job) {
    shop.addJob({});
    for (int step = 0; step < 13'000; ++step) {
      shop.addTask(step, 0);
      shop.addOption(0, 1 + step % 2);
    }
  }
  shop.finish();
  Context context({.options = {{"timeLimit", 1e6}}}, {});
  shop::raiseGeneralBound(shop, context);
  CHECK(context.lowerBound() == 39'000);
}

TEST_CASE("a general search repeats with its seed, stays valid, and keeps a better start") {
  for (int seed = 0; seed < shopTrials(24); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const shop::Shop shop = randomShop({kLayouts[seed % 6], 14, 4}, random);
    const Settings settings{.options = {{"iterationLimit", 2500}}};
    const ShopRun run = runOnShop(shop, shop::portfolio, settings);
    REQUIRE(agrees(run.objective, shop::objectiveOf(shop, run.solution.sequence)));
    REQUIRE(runOnShop(shop, shop::portfolio, settings).solution.sequence == run.solution.sequence);
    for (const auto solver : {shop::portfolio, shop::localSearch}) {
      const Settings brief{.options = {{"iterationLimit", 5}}, .start = run.solution.sequence};
      REQUIRE(runOnShop(shop, solver, brief).objective <= run.objective + kHair);
    }
  }
}

}  // namespace schedlab::testing
