#include <doctest/doctest.h>

#include "batch_tardiness/batches.hpp"
#include "models/batch_tardiness/model.hpp"

namespace schedlab::batch_tardiness {
namespace {

InstanceData garments() {
  return dataOf(1, -0.152,
                {{86, 126.26, 0.66},
                 {40, 146.26, 0.87},
                 {45, 25.39, 0.85},
                 {14, 137.44, 0.75},
                 {75, 24.67, 0.99},
                 {80, 100.19, 0.75},
                 {81, 103.2, 0.79}});
}

void checkOnGarments(const std::string& solver, double objective, const Sequence& sequence) {
  CAPTURE(solver);
  const Outcome outcome = model().solve(garments(), testing::settingsFor(solver));
  CHECK(std::abs(outcome.objective - objective) < 1e-6);
  CHECK(outcome.sequence == sequence);
}

Outcome traced(const std::string& solver, Values parameters = {}) {
  Settings settings = testing::settingsFor(solver);
  settings.trace = true;
  settings.parameters = std::move(parameters);
  return model().solve(garments(), settings);
}

}  // namespace

TEST_CASE("Every batch-tardiness solver agrees with brute force about bounds and proofs") {
  for (int seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Plain plain = randomBatches(random, random.between(1, 6));
    const double optimum = plain.bruteForce();
    testing::checkEverySolver(model(), plain.data(), optimum);
    if (seed < 200) testing::checkWithoutHeuristics(model(), plain.data(), optimum);
    if (seed < 12) testing::checkStartsAndTraces(model(), plain.data());
  }
}

TEST_CASE("The rules and the searches give the known answers on seven batches of garments") {
  checkOnGarments("spt", 210.840613, {3, 1, 2, 4, 5, 6, 0});
  checkOnGarments("wspt", 209.815137, {3, 1, 2, 4, 6, 5, 0});
  checkOnGarments("edd", 200.183365, {4, 2, 5, 6, 0, 3, 1});
  checkOnGarments("wedd", 163.974223, {4, 2, 6, 5, 1, 3, 0});
  for (const char* solver : {"auto", "exact", "enumerate", "subset-dp"}) {
    checkOnGarments(solver, 142.036635, {2, 4, 6, 1, 3, 5, 0});
  }
}

TEST_CASE("The traced dynamic programme shows an entry for every set of batches") {
  CHECK(testing::wordsIn(traced("subset-dp").trace)["state"] == 127);
}

TEST_CASE("Annealing makes its moves at each temperature down to the final one, and proves nothing") {
  const Outcome outcome = traced(
      "hu-annealing",
      {{"initialTemperature", 8}, {"coolingRate", 0.5}, {"finalTemperature", 1}, {"movesPerTemperature", 7}});
  CHECK(testing::wordsIn(outcome.trace)["temperature"] == 4);
  CHECK(outcome.iterations == 4 * 7);
  CHECK(!outcome.proof);
}

TEST_CASE("Annealing that never cools stops after too many rejections in a row") {
  const Outcome outcome =
      traced("hu-annealing", {{"initialTemperature", 0}, {"finalTemperature", 0}, {"rejectionLimit", 3}});
  CHECK(outcome.stopReason == StopReason::Completed);
  CHECK(outcome.iterations > 3);
  CHECK(outcome.iterations < 200);
}

}  // namespace schedlab::batch_tardiness
