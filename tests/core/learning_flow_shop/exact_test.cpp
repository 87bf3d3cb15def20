#include <doctest/doctest.h>

#include <bit>

#include "learning_flow_shop/shops.hpp"
#include "models/learning_flow_shop/engine/first_guess.hpp"
#include "models/learning_flow_shop/engine/guided_search.hpp"
#include "models/learning_flow_shop/evaluator.hpp"
#include "models/learning_flow_shop/model.hpp"
#include "models/learning_flow_shop/solvers.hpp"
#include "search/label_dp.hpp"

namespace schedlab::learning_flow_shop {
namespace {

/// A DP over all sets, with no bound: an order is dropped only if another is no worse in everything.
double unprunedOptimum(const Shop& shop) {
  // The machines' end times, then the cost.
  using Point = std::array<double, 4>;
  const int jobs = countOf(shop.times);
  const auto covers = [](const Point& a, const Point& b) {
    return a[3] <= b[3] && a[0] <= b[0] && a[1] <= b[1] && a[2] <= b[2];
  };
  std::vector<std::vector<Point>> table(std::size_t{1} << jobs);
  table[0] = {Point{}};
  for (unsigned set = 1; set < table.size(); ++set) {
    const double factor = std::max(std::pow(std::popcount(set), shop.index), shop.truncation);
    std::vector<Point>& front = table[set];
    for (int job = 0; job < jobs; ++job) {
      if ((set >> job & 1) == 0) continue;
      for (Point point : table[set ^ (1U << job)]) {
        double end = 0;
        for (int i = 0; i < countOf(shop.times[job]); ++i)
          point[i] = end = std::max(end, point[i]) + shop.times[job][i] * factor;
        point[3] += shop.weights[job] * end;
        if (std::any_of(front.begin(), front.end(), [&](const Point& old) { return covers(old, point); }))
          continue;
        std::erase_if(front, [&](const Point& old) { return covers(point, old); });
        front.push_back(point);
      }
    }
  }
  double least = kInfinity;
  for (const Point& point : table.back()) least = std::min(least, point[3]);
  return least;
}

/// Runs a method from a poor sequence. It must find the optimum and prove it, and its bounds on the
/// way must be valid, which shows in a proof at a worse sequence.
template <class Method>
void checkFromPoorStart(const Shop& shop, double optimum, Method method, const Values& options = {}) {
  const Instance instance(shop.data());
  Settings settings = testing::settingsFor("exact", options);
  settings.heuristics = false;
  Context context(settings, [&](const Sequence& order) { return shop.plainCost(order); });
  context.offer(sortedBy(instance.jobCount(),
                         [&](int job) { return -ratio(instance.totalTime(job), instance.weight(job)); }));
  const Solution solution = method(instance, context);
  CHECK(solution.proof.has_value());
  CHECK(testing::near(shop.plainCost(solution.sequence), optimum));
}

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
