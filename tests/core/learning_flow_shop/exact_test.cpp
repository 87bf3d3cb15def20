#include <doctest/doctest.h>

#include <numeric>

#include "learning_flow_shop/proofs.hpp"
#include "models/learning_flow_shop/engine/first_guess.hpp"
#include "models/learning_flow_shop/engine/guided_search.hpp"
#include "models/learning_flow_shop/evaluator.hpp"
#include "models/learning_flow_shop/model.hpp"
#include "models/learning_flow_shop/solvers.hpp"
#include "search/label_dp.hpp"

namespace schedlab::learning_flow_shop {
namespace {

constexpr double kGridBytes = 4 << 20;

/// With pairs, pruned as hard as can be, and with fresh prices for every layer.
Solution searchTightNetwork(const Instance& instance, Context& context, double optimum, double arcs) {
  const std::optional<Grid> grid = Grid::fit(instance, kGridBytes, arcs);
  if (!grid) return labelSearch(instance, context);
  const std::vector<double> prices = marginalCosts(*grid, context.best());
  const double limit = optimum / grid->costUnit();
  const PairRule rule(*grid);
  Network network(*grid, context);
  for (const bool paired : {false, true}) {
    if (paired) network.pair(rule);
    Relaxation relaxation(network);
    relaxation.solve(prices, context);
    CHECK(relaxation.value() <= limit + relaxation.margin(limit));
    network = relaxation.within(limit + relaxation.margin(limit), context);
  }
  Relaxation relaxation(network);
  relaxation.solve(prices, context);
  return guidedSearch(instance, relaxation, Pricing(prices, context), context, kFullWidth, 0);
}

}  // namespace

TEST_CASE("From a poor start, each exact learning flow-shop method finds the unpruned DP's optimum") {
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int jobs = seed % 50 == 0 ? 12 : random.between(5, 9);
    const Shop shop = seed % 2 == 0 ? wholeShop(random, jobs, 2) : anyShop(random, jobs, 2);
    const double optimum = unprunedOptimum(shop);
    checkFromPoorStart(shop, optimum, lagrangian, {{"memoryLimit", 4}});
    checkFromPoorStart(shop, optimum, labelSearch);
    if (jobs <= 8) checkFromPoorStart(shop, optimum, wangBranchAndBound);
  }
}

TEST_CASE("The learning flow shop's label DP finds the optimum on three machines") {
  for (int seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Shop shop = anyShop(random, random.between(6, 8), 3);
    checkFromPoorStart(shop, unprunedOptimum(shop), labelSearch);
  }
}

TEST_CASE("Pairs, pruning at the optimum itself and fresh prices never lose the optimum") {
  for (int seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Shop shop = anyShop(random, random.between(4, 8), 2);
    const double optimum = unprunedOptimum(shop);
    const auto method = [&](const Instance& instance, Context& context) {
      return searchTightNetwork(instance, context, optimum, 0);
    };
    checkFromPoorStart(shop, optimum, method);
  }
}

TEST_CASE("Fine grids for untidy numbers never lose the optimum") {
  int fine = 0;
  for (int seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Shop shop = untidyShop(random, random.between(4, 7), 2);
    // Few levels leave room for many lags, and two decimals make some of the grids exact.
    for (double& weight : shop.weights) weight = seed % 4 == 0 ? weight : random.between(0, 2);
    for (auto& row : shop.times) {
      for (double& time : row) time = seed % 2 == 0 ? time : std::round(time) / 100;
    }
    const double optimum = unprunedOptimum(shop);
    const auto method = [&](const Instance& instance, Context& context) {
      const std::optional<Grid> grid = Grid::fit(instance, kGridBytes, 1e9);
      fine += grid && grid->lags().count() > 5000 ? 1 : 0;
      return searchTightNetwork(instance, context, optimum, 1e9);
    };
    checkFromPoorStart(shop, optimum, method);
    checkFromPoorStart(shop, optimum, lagrangian, {{"memoryLimit", 4}});
  }
  CHECK(fine > 10);
}

TEST_CASE("Paired paths never return to a job after one other, and a ring of rivals changes no length") {
  const InstanceData data =
      model().generate({{"size", 24}, {"maxTime", 9}, {"maxWeight", 3}, {"truncation", 1}});
  const Instance shop(data);
  Context context(testing::settingsFor("exact"), {});
  const Grid grid = *Grid::fit(shop, kGridBytes, 0);
  const PairRule rule(grid);
  Network network(grid, context);
  network.pair(rule);
  REQUIRE(2 * network.reach() < network.entryCount());
  Relaxation ringed(network);
  Relaxation traceable(network, true);
  PathSampler sampler(context);
  for (int favourite = 0; favourite < 4; ++favourite) {
    // One job pays back so much that a path takes it as often as it can.
    std::vector<double> prices(24);
    prices[favourite] = 1e5;
    ringed.solve(prices, context);
    traceable.solve(prices, context);
    CHECK(ringed.value() == traceable.value());
    std::vector<int> uses(24);
    const Place start{countOf(network.rows()) - 1};
    const double length = sampler.draw(traceable, start, std::vector<std::uint8_t>(24, 1), 0, uses);
    CHECK(length + 1e5 == doctest::Approx(ringed.value()));
    CHECK(uses[favourite] > 1);
    CHECK(3 * uses[favourite] <= std::accumulate(uses.begin(), uses.end(), 2));
  }
}

TEST_CASE("The Lagrangian method and the search with shares prove the same optimum of fifteen jobs") {
  for (int seed = 0; seed < 4; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Shop shop{.index = -0.322, .truncation = 0.7};
    for (int job = 0; job < 15; ++job) {
      shop.times.push_back({1.0 * random.between(0, 20), 1.0 * random.between(0, 20)});
      shop.weights.push_back(random.between(1, 3));
    }
    const Instance instance(shop.data());
    Context context = poorStart(shop, instance);
    REQUIRE(shareSearch(instance, context).proof.has_value());
    checkFromPoorStart(shop, context.bestObjective(), [&](const Instance& same, Context& fresh) {
      return searchTightNetwork(same, fresh, context.bestObjective(), 0);
    });
  }
}

TEST_CASE("The Lagrangian method agrees with the unpruned DP on sixteen jobs") {
  Random random(16);
  Shop shop{.index = -0.6, .truncation = 0.7};
  for (int job = 0; job < 16; ++job) {
    shop.times.push_back({1.0 * random.between(1, 100), 1.0 * random.between(1, 100)});
    shop.weights.push_back(random.between(1, 50));
  }
  checkFromPoorStart(shop, unprunedOptimum(shop), lagrangian);
}

}  // namespace schedlab::learning_flow_shop
