#include <doctest/doctest.h>

#include <bit>

#include "common_due_date/shops.hpp"
#include "models/common_due_date/engine/corner_relaxation.hpp"
#include "models/common_due_date/engine/precedence.hpp"
#include "models/common_due_date/evaluator.hpp"
#include "models/common_due_date/solvers.hpp"

namespace schedlab::common_due_date {
namespace {

/// Every set keeps each order that no other beats on work, clock and cost at once.
double unprunedOptimum(const Instance& shop) {
  const Evaluator evaluator(shop);
  const auto beats = [](const Prefix& a, const Prefix& b) {
    return a.work <= b.work && a.clock <= b.clock && a.cost <= b.cost;
  };
  std::vector<std::vector<Prefix>> table(std::size_t{1} << shop.jobCount());
  table[0].emplace_back();
  for (unsigned set = 1; set < table.size(); ++set) {
    std::vector<Prefix> orders;
    for (int job = 0; job < shop.jobCount(); ++job) {
      if ((set >> job & 1) == 0) continue;
      for (const Prefix& prefix : table[set ^ (1U << job)]) {
        evaluator.extend(prefix, job, std::popcount(set) - 1, orders.emplace_back());
      }
    }
    std::sort(orders.begin(), orders.end(), [](const Prefix& a, const Prefix& b) { return a.cost < b.cost; });
    for (const Prefix& order : orders) {
      const auto beatsIt = [&](const Prefix& kept) { return beats(kept, order); };
      if (std::none_of(table[set].begin(), table[set].end(), beatsIt)) table[set].push_back(order);
    }
  }
  return table.back().front().cost;
}

Solution linearLabels(const Instance& shop, Context& context) {
  return pricedLabels(shop, 1 << 30, context);
}

Solution cornerLabels(const Instance& shop, Context& context) {
  return pricedLabels(shop, 0, context);
}

/// Starts all stages from the longest job first, so that they have to find the optimum themselves. Then
/// that start claims to cost a hair more than the optimum, which makes every cut as sharp as it can be.
void checkStages(const Shop& shop, double optimum) {
  const Instance instance = read(shop.data());
  const Sequence start = sortedBy(instance.jobCount(), [&](int job) { return -instance.times[job]; });
  for (const double claim : {shop.cost(start), optimum + 1e-8 * (std::abs(optimum) + 1)}) {
    for (const auto stage : {unpricedLabels, linearLabels, cornerLabels}) {
      bool started = false;
      Context context(testing::settingsFor(""), [&](const Sequence& order) {
        return std::exchange(started, true) ? objectiveOf(instance, order) : claim;
      });
      context.offer(start);
      const Solution solution = stage(instance, context);
      CHECK(solution.proof.has_value());
      CHECK(testing::near(context.bestObjective(), optimum));
      CHECK(testing::near(shop.cost(solution.sequence), optimum));
    }
  }
}

Outcome solveGenerated(const Values& shape, const Values& limits) {
  return model().solve(model().generate(shape), testing::settingsFor("exact", limits));
}

}  // namespace

TEST_CASE("From a poor start, all stages of the due-date DP find the optimum of brute force") {
  for (int seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Shop shop = randomShop(random, random.between(1, 6));
    checkStages(shop, shop.optimum());
  }
}

TEST_CASE("From a poor start, all stages of the due-date DP agree with the unpruned DP up to 14 jobs") {
  for (int seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Shop shop = randomShop(random, seed < 3 ? 14 - seed : random.between(7, 10));
    checkStages(shop, unprunedOptimum(read(shop.data())));
  }
}

TEST_CASE("At any prices, the corners bound every order from each of its prefixes, step by step") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance shop = read(randomShop(random, random.between(1, 12)).data());
    const int count = shop.jobCount();
    Context context(testing::settingsFor(""), {});
    Boxes boxes(shop, random.between(1, 200), context);
    CornerRelaxation corners(shop, Steps(boxes.sizes(), context), boxes, context);
    const double scale = testing::oneOf(random, {0, 0.1, 1}) * shop.heaviestWeight() * shop.totalTime;
    corners.solve(keysOf(count, [&](int /*job*/) { return random.uniform(-scale, scale); }));
    double worstExcess = -kInfinity;
    Sequence order = inputOrder(count);
    for (int trial = 0; trial < 10; ++trial) {
      random.shuffle(order);
      const std::vector<Prefix> prefixes = prefixesOf(shop, order);
      double added = 0;
      for (int done = count - 1, load = corners.loadCount() - 1; done >= 0; --done) {
        load -= corners.sizeOf(order[done]);
        added += corners.price(order[done]) + corners.netCost(done, order[done], load);
        const Prefix prefix = done > 0 ? prefixes[done - 1] : Prefix{};
        const double bound = prefix.cost + corners.restAfter(prefix, done, load) + added - corners.margin();
        CHECK(std::isfinite(bound));
        worstExcess = std::max(worstExcess, bound - prefixes.back().cost);
      }
    }
    CHECK(worstExcess <= 0);
  }
}

TEST_CASE("The steps that precedence leaves hold an optimal order") {
  int dropped = 0;
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Shop plain = randomShop(random, random.between(2, 6));
    const Instance shop = read(plain.data());
    Context context(testing::settingsFor(""), {});
    const Boxes boxes(shop, 200, context);
    Steps steps(boxes.sizes(), context);
    Precedence(shop, boxes.envelope(), context).narrow(steps, context);
    const double least = testing::bruteForce(shop.jobCount(), [&](const Sequence& order) {
      for (int at = 0, load = 0; at < countOf(order); load += steps.sizeOf(order[at++])) {
        if (!steps.allows(at, order[at], load)) return ++dropped, kInfinity;
      }
      return plain.cost(order);
    });
    CHECK(testing::near(least, plain.optimum()));
  }
  CHECK(dropped > 1000);
}

TEST_CASE("Cut short by iterations or by memory, the due-date DP brackets the optimum") {
  const Values shape{{"size", 28}};
  const Outcome whole = solveGenerated(shape, {});
  REQUIRE(whole.proof.has_value());
  for (const auto& [limit, reason] : {std::pair{Values{{"iterationLimit", 60}}, StopReason::IterationLimit},
                                      std::pair{Values{{"memoryLimit", 0.1}}, StopReason::MemoryLimit}}) {
    const Outcome cut = solveGenerated(shape, limit);
    CHECK(cut.stopReason == reason);
    CHECK(std::isfinite(cut.lowerBound));
    CHECK(cut.lowerBound <= whole.objective);
    CHECK(cut.objective >= whole.objective);
  }
}

TEST_CASE("Local search reaches the proven optimum of 30 jobs") {
  const Values shape{{"size", 30}, {"seed", 2}};
  const Outcome proven = solveGenerated(shape, {});
  const Outcome found =
      model().solve(model().generate(shape), testing::settingsFor("search", {{"iterationLimit", 100}}));
  CHECK(proven.proof.has_value());
  CHECK(testing::near(found.objective, proven.objective));
}

TEST_CASE("Sorting windows takes 2,000 jobs well below the best of the three rules") {
  const Instance shop = read(model().generate({{"size", 2'000}}));
  Context context(testing::settingsFor(""), [&](const Sequence& order) { return objectiveOf(shop, order); });
  startWithBound(shop, context);
  const double byRules = context.bestObjective();
  sortWindows(shop, context);
  CHECK(context.bestObjective() < 0.97 * byRules);
}

}  // namespace schedlab::common_due_date
