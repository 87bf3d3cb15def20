#include "shop/graph_solvers.hpp"

#include <doctest/doctest.h>

#include "shop/exact/clause_learning/clause_search.hpp"
#include "shop/random_shops.hpp"
#include "shop/runs.hpp"
#include "shop/solvers.hpp"

namespace schedlab::testing {
namespace {

/// A random shop without the features that the graph solvers leave to the general ones.
shop::Shop graphShop(int seed, int jobs, int stations, bool awkward = true) {
  for (Random random(seed);;) {
    shop::Shop shop = randomShop({kLayouts[3 + seed % 3], jobs, stations, awkward}, random);
    shop.learning = {};
    for (shop::Machine& machine : shop.machines) machine.setupTable = shop::kNone;
    if (seed % 2 == 0) shop.goal = seed % 8 == 0 ? shop::Goal::MaxLateness : shop::Goal::Makespan;
    shop.finish();
    if (shop::suitsClauseLearning(shop)) return shop;
  }
}

void checkGraphSolvers(const shop::Shop& shop, double optimum) {
  for (const Settings& settings : {Settings{}, Settings{.heuristics = false},
                                   Settings{.heuristics = false, .ceiling = optimum + 1e-6}}) {
    const ShopRun run = runOnShop(shop, shop::clauseLearning, settings);
    REQUIRE(run.solution.proof);
    REQUIRE(agrees(run.objective, optimum));
  }
  for (const auto solver : {shop::clauseLearning, shop::tabuSearch}) {
    if (solver == shop::tabuSearch && !shop::suitsTabuSearch(shop)) continue;
    const ShopRun run = runOnShop(shop, solver, {.options = {{"iterationLimit", 4 * shop.taskCount()}}});
    REQUIRE(run.bound <= optimum + kHair);
    REQUIRE(run.objective >= optimum - kHair);
    if (run.solution.proof) REQUIRE(agrees(run.objective, optimum));
  }
}

/// The value that the plan gives to every variable.
shop::clauses::Trail valuesOf(const shop::Shop& shop, const shop::Ticks& ticks, const shop::Plan& plan) {
  using namespace shop::clauses;
  shop::clauses::Network network;
  const Encoding encoding(shop, ticks, network);
  Trail& trail = network.trail;
  trail.raise({kAlways}, {});
  for (const int side : encoding.sidesOf(plan)) REQUIRE(trail.require({side}));
  for (int side = 0; side < trail.sideCount(); side += 2) {
    REQUIRE(network.propagate());
    REQUIRE(trail.require(atMost(side, trail.least(side))));
  }
  REQUIRE(agrees(ticks.inUnits(trail.least(encoding.cost())), shop::objectiveOf(shop, plan)));
  return trail;
}

}  // namespace

TEST_CASE("clause learning and tabu search agree with brute force") {
  for (int seed = 0; seed < shopTrials(150); ++seed) {
    CAPTURE(seed);
    const int jobs = 1 + seed / 24 % 3;
    const shop::Shop shop = graphShop(seed, jobs, 5 - std::max(jobs, 2));
    checkGraphSolvers(shop, ReferenceShop(shop).optimum());
  }
}

TEST_CASE("clause learning proves the optimum that the general tree proves") {
  for (int seed = 0; seed < shopTrials(96); ++seed) {
    CAPTURE(seed);
    const shop::Shop shop = graphShop(seed, 4 + seed / 24 % 2, seed % 3 == 2 ? 2 : 3);
    checkGraphSolvers(shop, runOnShop(shop, shop::branchAndBound).objective);
  }
}

TEST_CASE("every learned clause holds in a plan that beats the best so far") {
  int clauses = 0;
  for (int seed = 0; seed < shopTrials(30); ++seed) {
    CAPTURE(seed);
    const shop::Shop shop = graphShop(seed, 7, 5, seed % 5 == 0);
    const ShopRun known = runOnShop(shop, shop::clauseLearning, {.options = {{"iterationLimit", 2000}}});
    const shop::Ticks ticks = shop::Ticks::of(shop).value();
    const shop::clauses::Trail values = valuesOf(shop, ticks, known.solution.sequence);

    Context context(
        {.options = {{"iterationLimit", 400}, {"timeLimit", 1e6}}, .ceiling = known.objective + 1e-6},
        [&](const Sequence& plan) { return shop::objectiveOf(shop, plan); });
    shop::clauses::ClauseSearch search(shop, ticks, context);
    search.onLearn = [&](const auto& clause) {
      if (context.bestObjective() <= known.objective + kHair) return;
      ++clauses;
      REQUIRE(std::any_of(clause.begin(), clause.end(), [&](auto literal) { return values.holds(literal); }));
    };
    search.run();
    if (!search.canGoOn()) REQUIRE(context.bestObjective() <= known.objective + kHair);
  }
  CHECK(clauses > 1000);
}

TEST_CASE("the graph solvers repeat with their seed, give valid plans, and keep a better start") {
  for (int seed = 0; seed < shopTrials(12); ++seed) {
    CAPTURE(seed);
    const shop::Shop shop = graphShop(2 * seed, 12, 5);
    for (const auto solver : {shop::clauseLearning, shop::tabuSearch}) {
      if (solver == shop::tabuSearch && !shop::suitsTabuSearch(shop)) continue;
      const Settings settings{.options = {{"iterationLimit", 2000}}};
      const ShopRun run = runOnShop(shop, solver, settings);
      REQUIRE(agrees(run.objective, shop::objectiveOf(shop, run.solution.sequence)));
      REQUIRE(runOnShop(shop, solver, settings).solution.sequence == run.solution.sequence);
      const Settings brief{.options = {{"iterationLimit", 5}}, .start = run.solution.sequence};
      REQUIRE(runOnShop(shop, solver, brief).objective <= run.objective + kHair);
    }
  }
}

TEST_CASE("with setups and learning, tabu search gives valid plans and nearly always the optimum") {
  int shops = 0;
  int missed = 0;
  for (int seed = 0; seed < shopTrials(150); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const shop::Shop shop = randomShop({kLayouts[3 + seed % 3], 3, 2 + seed / 3 % 2}, random);
    if (!shop::suitsTabuSearch(shop)) continue;
    const double optimum = runOnShop(shop, shop::branchAndBound).objective;
    const ShopRun run = runOnShop(shop, shop::tabuSearch, {.options = {{"iterationLimit", 3000}}});
    REQUIRE(agrees(run.objective, shop::objectiveOf(shop, run.solution.sequence)));
    REQUIRE(run.objective >= optimum - kHair);
    ++shops;
    missed += agrees(run.objective, optimum) ? 0 : 1;
  }
  CHECK(shops > 50);
  CHECK(missed * 10 <= shops);
}

TEST_CASE("times that fit no small grid are left to the general solvers") {
  const auto shopWith = [](double time) {
    shop::Shop shop;
    shop.addStation();
    for (const double each : {1.0, time}) {
      shop.addJob({});
      shop.addTask(0, 0);
      shop.addOption(0, each);
    }
    shop.finish();
    return shop;
  };
  CHECK(shop::chooseSolver(shopWith(0.125), Alias::Exact) == "clause-learning");
  CHECK(shop::chooseSolver(shopWith(1.0 / 3), Alias::Exact) == "portfolio");
  CHECK(shop::chooseSolver(shopWith(3e9), Alias::Exact) == "portfolio");
}

}  // namespace schedlab::testing
