#include <doctest/doctest.h>

#include "learning_flow_shop/proofs.hpp"
#include "models/learning_flow_shop/engine/first_guess.hpp"
#include "models/learning_flow_shop/engine/guided_search.hpp"
#include "models/learning_flow_shop/evaluator.hpp"
#include "models/learning_flow_shop/model.hpp"
#include "models/learning_flow_shop/solvers.hpp"
#include "search/label_dp.hpp"

namespace schedlab::learning_flow_shop {
namespace {

/// With pairs, pruned as hard as can be, and with fresh prices for every layer.
Solution searchTightNetwork(const Instance& instance, Context& context, double optimum) {
  const std::optional<Grid> grid = Grid::fit(instance, context.memoryLimit());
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
  return guidedSearch(instance, relaxation, context, kFullWidth, 0);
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
      return searchTightNetwork(instance, context, optimum);
    };
    checkFromPoorStart(shop, optimum, method, {{"memoryLimit", 4}});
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
