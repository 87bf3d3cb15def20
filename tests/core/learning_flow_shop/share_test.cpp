#include <doctest/doctest.h>

#include "learning_flow_shop/proofs.hpp"
#include "models/learning_flow_shop/engine/share_bound.hpp"
#include "search/label_dp.hpp"

namespace schedlab::learning_flow_shop {
namespace {

Shop shopForShares(int seed, int jobs) {
  Random random(seed);
  while (true) {
    const int machines = random.between(2, 5);
    Shop shop = seed % 2 == 0 ? anyShop(random, jobs, machines) : untidyShop(random, jobs, machines);
    if (ShareBound::suits(Instance(shop.data()))) return shop;
  }
}

/// The least cost of a sequence that starts with this many jobs of `order`.
double bestAfter(const Shop& shop, Sequence order, int fixed) {
  std::sort(order.begin() + fixed, order.end());
  double least = shop.plainCost(order);
  while (std::next_permutation(order.begin() + fixed, order.end()))
    least = std::min(least, shop.plainCost(order));
  return least;
}

}  // namespace

TEST_CASE("No share bound of a prefix or its child is above their best completion") {
  int tight = 0;
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const Shop shop = shopForShares(seed, 6);
    const Instance instance(shop.data());
    // With no sequence known, nothing is cut off.
    const Context context(testing::settingsFor("exact"), {});
    const ShareWalk walk(instance);
    ShareBound bound(instance, context);
    const Sequence order = inputOrder(6);
    ShareWalk::State child = walk.start();
    for (int fixed = 0; fixed < 5; ++fixed) {
      const Sequence rest(order.begin() + fixed, order.end());
      Label<ShareWalk::State> label{child, -kInfinity};
      bound.enter(rest);
      bound.sift(rest, {&label});
      const double best = bestAfter(shop, order, fixed);
      CHECK(label.bound <= best);
      tight += label.bound > 0.999 * best ? 1 : 0;
      walk.extend(label.state, fixed, fixed, child);
      CHECK(bound.ofChild(label.state, fixed, child) <= bestAfter(shop, order, fixed + 1));
    }
  }
  CHECK(tight > 200);
}

TEST_CASE("From a poor start, the search with shares finds the unpruned DP's optimum") {
  for (int seed = 0; seed < 80; ++seed) {
    CAPTURE(seed);
    const Shop shop = shopForShares(seed, 5 + seed % 3);
    checkFromPoorStart(shop, unprunedOptimum(shop), shareSearch);
  }
}

TEST_CASE("A rationed run proves nothing that it has dropped") {
  int cutShort = 0;
  for (int seed = 0; seed < 12; ++seed) {
    CAPTURE(seed);
    const Shop shop = shopForShares(seed, 9);
    const double optimum = unprunedOptimum(shop);
    const Instance instance(shop.data());
    Context context = poorStart(shop, instance);
    ShareBound bound(instance, context, Ration(context, 9, 0));
    const Solution solution = labelDp(ShareWalk(instance), bound, context);
    CHECK(context.lowerBound() <= optimum + toleranceAt(optimum));
    if (solution.proof) CHECK(testing::near(context.bestObjective(), optimum));
    cutShort += solution.proof ? 0 : 1;
  }
  CHECK(cutShort > 2);
}

}  // namespace schedlab::learning_flow_shop
