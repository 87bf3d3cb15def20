#include <doctest/doctest.h>

#include <numeric>

#include "batch_tardiness/batches.hpp"
#include "models/batch_tardiness/engine/dominance.hpp"
#include "models/batch_tardiness/engine/grid.hpp"
#include "models/batch_tardiness/engine/level_bound.hpp"
#include "models/batch_tardiness/evaluator.hpp"
#include "models/batch_tardiness/model.hpp"
#include "models/batch_tardiness/solvers.hpp"

namespace schedlab::batch_tardiness {
namespace {

Context contextFor(const Instance& instance, Values options = {}) {
  return {testing::settingsFor("lagrangian", std::move(options)),
          [&](const Sequence& sequence) { return weightedTardiness(instance, sequence); }};
}

/// Starts from the input order with no heuristic, so the exact method has to find the optimum itself.
Context closedFromInputOrder(const Instance& instance, Values options = {}) {
  Context context = contextFor(instance, std::move(options));
  context.offer(inputOrder(instance.size()));
  context.raiseBound(0);
  closeGap(instance, 0, context);
  return context;
}

void checkProven(const Context& context, double optimum) {
  CAPTURE(context.bestObjective());
  CAPTURE(optimum);
  CHECK(context.solution().proof.has_value());
  CHECK(testing::near(context.bestObjective(), optimum));
}

bool obeys(const Instance& instance, const Dominance& dominance, const Sequence& sequence) {
  int units = 0;
  std::vector<double> ends(sequence.size());
  for (const int batch : sequence) ends[batch] = instance.clock(units += instance.batches[batch].size);
  const std::vector<int> earliest = dominance.earliestEnds(ends);
  units = 0;
  for (int at = 0; at < countOf(sequence); ++at) {
    const int batch = sequence[at];
    units += instance.batches[batch].size;
    if (units < earliest[batch] || units > dominance.latestEnd(batch)) return false;
    if (at > 0 && !dominance.mayFollow(sequence[at - 1], batch, units)) return false;
    const auto isOvertaken = [&](int earlier) { return dominance.precedes(batch, earlier); };
    if (std::any_of(sequence.begin(), sequence.begin() + at, isOvertaken)) return false;
  }
  return true;
}

std::string proofFor(double learningIndex, const std::vector<Batch>& batches) {
  const Outcome outcome = model().solve(dataOf(1, learningIndex, batches), testing::settingsFor("auto"));
  return outcome.proof ? outcome.proof->id : "none";
}

}  // namespace

TEST_CASE("One optimal order of batches obeys all the dominance rules at once") {
  for (int seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Plain plain = randomBatches(random, random.between(2, 6));
    const Instance instance = read(plain.data());
    // The optimum as the best objective makes the windows as narrow as they can be.
    Settings settings = testing::settingsFor("lagrangian");
    settings.ceiling = plain.optimum();
    Context context(settings, {});
    const Dominance dominance(instance, context);
    const double least = testing::bruteForce(instance.size(), [&](const Sequence& order) {
      return obeys(instance, dominance, order) ? plain.objective(order) : kInfinity;
    });
    CHECK(testing::near(least, plain.optimum()));
  }
}

TEST_CASE("From a poor start, sublimation proves the optimum of the unpruned programme") {
  for (int seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Plain plain = randomBatches(random, seed % 50 == 0 ? 16 : random.between(1, 13));
    const Instance instance = read(plain.data());
    const double optimum = plain.optimum();
    const Context whole = closedFromInputOrder(instance);
    checkProven(whole, optimum);

    const double steps = random.below(1 + static_cast<int>(whole.progress().iterations));
    const double bound = closedFromInputOrder(instance, {{"iterationLimit", steps}}).lowerBound();
    CHECK((bound <= optimum || testing::near(bound, optimum)));
  }
}

// Tuned prices close small instances before any batch is tracked, so these are random.
TEST_CASE(
    "Tracking batches, one or many at a time, lifts the network's bound to the optimum, and never past it") {
  int lifts = 0;
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Plain plain = randomBatches(random, random.between(2, 11));
    const Instance instance = read(plain.data());
    const double optimum = plain.optimum();
    const auto prices = keysOf(instance.size(), [&](int /*batch*/) { return optimum * random.unit(); });
    const double sum = std::accumulate(prices.begin(), prices.end(), 0.0);
    const double limit = optimum * testing::oneOf(random, {1 + 1e-9, 1.1, 3}) + 1e-9 - sum;

    Context context = contextFor(instance);
    const Dominance dominance(instance, context);
    Sequence path;
    Grid grid(instance, dominance, 1, context);
    double bound = grid.shortestPath(prices, path) + sum;
    grid.prune(prices, limit);
    Network network = grid.network(prices, limit);
    network.shortestPath(prices, path);
    const auto precedes = [&](int first, int second) { return dominance.precedes(first, second); };
    for (Sequence left = inputOrder(instance.size()); !left.empty();) {
      const Sequence batches(left.end() - random.between(1, countOf(left)), left.end());
      network.prune(prices, limit);
      std::optional<Network> split = network.tracking(batches, precedes, prices, limit);
      REQUIRE((split || batches.size() > 1));
      if (!split) continue;
      network = std::move(*split);
      left.resize(left.size() - batches.size());
      const double lifted = network.shortestPath(prices, path) + sum;
      for (const int batch : batches) CHECK(std::count(path.begin(), path.end(), batch) == 1);
      CHECK((lifted >= bound || testing::near(lifted, bound)));
      lifts += testing::near(lifted, bound) ? 0 : 1;
      bound = lifted;
    }
    CHECK(testing::near(bound, optimum));
    CHECK(testing::near(plain.objective(path), optimum));
  }
  CHECK(lifts > 100);
}

TEST_CASE("Pruned at any prices, a grid of any slot size keeps a path that costs at most the optimum") {
  for (int seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Plain plain = randomBatches(random, random.between(1, 9));
    const Instance instance = read(plain.data());
    const double optimum = plain.optimum();
    const auto prices =
        keysOf(instance.size(), [&](int /*batch*/) { return seed % 2 * optimum * random.unit(); });
    const double limit = optimum * (1 + 1e-9) + 1e-9 - std::accumulate(prices.begin(), prices.end(), 0.0);
    Context context = contextFor(instance);
    const Dominance dominance(instance, context);
    Grid grid(instance, dominance, random.between(1, 1 + instance.totalUnits / 4 / (1 + seed % 8)), context);
    Sequence path;
    for (int round = 0; round < 3; ++round) {
      CHECK(grid.shortestPath(prices, path) < limit);
      grid.prune(prices, limit);
    }
  }
}

TEST_CASE("Batches too large for an exact grid are proven by the search over prefixes") {
  for (int seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Plain small = randomBatches(random, random.between(5, 11));
    // Some batches stay tiny, so that they are shorter than a slot.
    const int factor = 60'000 / countOf(small.clock);
    Plain plain{.unitTime = small.unitTime, .learningIndex = std::max(small.learningIndex, -1.0)};
    for (const Batch& batch : small.batches) {
      plain.add({batch.size * (random.below(5) == 0 ? 1 : factor) + random.below(2), 0, batch.weight});
    }
    for (Batch& batch : plain.batches) batch.due = plain.clock.back() * random.below(8) / 8;
    const Instance instance = read(plain.data());
    for (int units = 0; units <= instance.totalUnits; ++units) plain.clock[units] = instance.clock(units);
    checkProven(closedFromInputOrder(instance, {{"memoryLimit", 1}}), plain.optimum());
  }
}

TEST_CASE("Thirty batches come to the same optimum whether or not the network fits the memory") {
  int outgrown = 0;
  for (int seed = 0; seed < 4; ++seed) {
    CAPTURE(seed);
    const InstanceData data =
        model().generate({{"size", 30}, {"seed", seed}, {"maxSize", 300}, {"maxDueShare", 0.6}});
    const Instance instance = read(data);
    Context context = contextFor(instance, {{"memoryLimit", 1.5}});
    offerQuickStart(instance, context);
    closeGap(instance, 0, context);
    outgrown += context.stopReason() == StopReason::MemoryLimit ? 1 : 0;
    checkProven(context, model().solve(data, testing::settingsFor("exact")).objective);
  }
  CHECK(outgrown > 0);
}

TEST_CASE("The level bound is valid, and exact when every batch is due at once and nobody learns") {
  for (int seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Plain plain = randomBatches(random, random.between(1, 8));
    const auto boundOf = [&] {
      const Instance instance = read(plain.data());
      Context context = contextFor(instance);
      return levelBound(instance, context);
    };
    CHECK(boundOf() <= plain.optimum());
    for (Batch& batch : plain.batches) batch.due = 0;
    if (plain.learningIndex == 0) CHECK(boundOf() >= plain.optimum() * (1 - 1e-10));
  }
}

TEST_CASE("The easy kinds of batch instance are recognised at sizes far beyond the search") {
  Random random(1);
  std::vector<Batch> agreeable;
  std::vector<Batch> overdue;
  std::vector<Batch> equal;
  for (int item = 0; item < 3000; ++item) {
    agreeable.push_back({1 + item / 100, 1.0 * item, 3000.0 - item});
    overdue.push_back({random.between(1, 99), random.unit(), random.unit()});
    if (item < 100) equal.push_back({7, random.uniform(0, 150), random.unit()});
  }
  CHECK(proofFor(-0.1, agreeable) == "agreeable-due-dates");
  CHECK(proofFor(0, overdue) == "none-early");
  CHECK(proofFor(-0.2, equal) == "equal-sizes");
}

}  // namespace schedlab::batch_tardiness
