#include <doctest/doctest.h>

#include "batch_forgetting/shops.hpp"
#include "models/batch_forgetting/evaluator.hpp"
#include "models/batch_forgetting/solvers.hpp"

namespace schedlab::batch_forgetting {

TEST_CASE("From a poor start, the priced search agrees with the subset DP up to 16 batches") {
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Shop shop = randomShop(random, seed < 8 ? 16 : random.between(1, 12), 6);
    const Instance instance = read(shop.data());
    const double optimum = shop.solve("subset-dp").objective;
    // Without first beams, the network has all the work, and no tuned prices.
    for (const int widestFirstBeam : {0, 32}) {
      Settings settings = testing::settingsFor("");
      if (seed % 2 == 1) settings.ceiling = optimum + 1e-9 * (optimum + 1);
      Context context(settings, [&](const Sequence& order) { return totalCompletion(instance, order); });
      const Sequence good = byLengthPerJob(instance);
      context.offer({good.rbegin(), good.rend()});
      const Solution solution = pricedBeams(instance, widestFirstBeam, context);
      CHECK(solution.proof.has_value());
      CHECK(testing::near(shop.shortestFirst().cost(solution.sequence), optimum));
    }
  }
}

TEST_CASE("The priced search agrees with the assignment on 40 batches of equal size") {
  for (const double transfer : {1, 2}) {
    const InstanceData data =
        model().generate({{"size", 40}, {"transfer", transfer}, {"minJobs", 3}, {"maxJobs", 3}});
    const Outcome priced = model().solve(data, testing::settingsFor("lagrangian"));
    const Outcome assigned = model().solve(data, testing::settingsFor("exact"));
    CHECK(priced.proof.has_value());
    CHECK(assigned.proof.value_or(Proof{}).id == "assignment");
    CHECK(testing::near(priced.objective, assigned.objective));
  }
}

TEST_CASE("Ties do not keep auto from a proof for 60 batches of four kinds") {
  const std::vector<Lot> kinds{
      {{4}, -0.3, -0.2}, {{4, 4}, -0.3, -0.2}, {{4, 4, 4}, -0.3, -0.2}, {{2, 6}, -0.1, -0.5}};
  for (const Transfer transfer : {Transfer::Partial, Transfer::Total}) {
    for (const double incompressibility : {0.5, 1.0}) {
      Shop shop{transfer, incompressibility};
      for (int at = 0; at < 60; ++at) shop.lots.push_back(kinds[at % 4]);
      CHECK(model()
                .solve(shop.data(), testing::settingsFor("auto", {{"iterationLimit", 100'000}}))
                .proof.has_value());
    }
  }
}

TEST_CASE("Without the memory for their tables, the exact methods for batches still give a bound") {
  const InstanceData data = model().generate({{"size", 20}, {"minJobs", 2}, {"maxJobs", 2}});
  const double optimum = model().solve(data, testing::settingsFor("exact")).objective;
  for (const char* solver : {"algorithm-b", "subset-dp", "lagrangian"}) {
    CAPTURE(solver);
    const Outcome outcome = model().solve(data, testing::settingsFor(solver, {{"memoryLimit", 0.001}}));
    CHECK(outcome.stopReason == StopReason::MemoryLimit);
    CHECK(outcome.lowerBound <= optimum);
    CHECK(outcome.lowerBound > 0.8 * optimum);
  }
}

}  // namespace schedlab::batch_forgetting
