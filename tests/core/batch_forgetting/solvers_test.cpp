#include <doctest/doctest.h>

#include "batch_forgetting/shops.hpp"

namespace schedlab::batch_forgetting {
namespace {

/// The least cost over all orders of the batches, and of the jobs inside each from `first` on.
double leastOverJobOrders(Shop& shop, int first) {
  if (first == countOf(shop.lots)) return shop.leastCost();
  std::vector<double>& times = shop.lots[first].times;
  std::sort(times.begin(), times.end());
  double least = kInfinity;
  do {
    least = std::min(least, leastOverJobOrders(shop, first + 1));
  } while (std::next_permutation(times.begin(), times.end()));
  return least;
}

std::string placeOfError(const InstanceData& data, const JobOrders& orders) {
  try {
    model().evaluate(data, inputOrder(data.count), orders);
  } catch (const Error& error) {
    return error.path;
  }
  return "";
}

}  // namespace

TEST_CASE("Every batch-forgetting solver agrees with brute force about bounds and proofs") {
  for (int seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Shop shop = randomShop(random, random.between(1, 6), 4);
    const double optimum = shop.shortestFirst().leastCost();
    testing::checkEverySolver(model(), shop.data(), optimum);
    if (seed < 200) testing::checkWithoutHeuristics(model(), shop.data(), optimum);
    if (seed < 12) testing::checkStartsAndTraces(model(), shop.data());
  }
}

TEST_CASE("No order of the jobs inside the batches beats the proven optimum") {
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Shop shop = randomShop(random, random.between(1, 3), 4);
    const Outcome outcome = shop.solve("auto");
    CHECK(outcome.proof.has_value());
    CHECK(testing::near(outcome.objective, leastOverJobOrders(shop, 0)));
  }
}

TEST_CASE("A given order of the jobs inside the batches is followed") {
  for (int seed = 0; seed < 50; ++seed) {
    Random random(seed);
    const Shop shop = randomShop(random, 3, 4);
    JobOrders orders;
    for (const Lot& lot : shop.lots) orders.emplace_back(inputOrder(countOf(lot.times)));
    const Schedule schedule = model().evaluate(shop.data(), {2, 0, 1}, orders);
    CHECK(testing::near(schedule.objective, shop.cost({2, 0, 1})));
    double ends = 0;
    for (const Operation& operation : schedule.operations) ends += operation.end;
    CHECK(testing::near(ends, schedule.objective));
    CHECK(schedule.items[2].cost + schedule.items[0].cost + schedule.items[1].cost == schedule.objective);
    CHECK(schedule.operations.front().job == 0);
  }
}

TEST_CASE("A bad job order and a missing batch index are refused by their place") {
  InstanceData data = Shop{Transfer::Partial, 0.5, {{{5}}, {{2, 2, 3}}}}.data();
  CHECK(placeOfError(data, {std::nullopt, Sequence{2, 0, 1}}).empty());
  CHECK(placeOfError(data, {std::nullopt, Sequence{0, 1}}) == "jobOrder[1]");
  CHECK(placeOfError(data, {std::nullopt, Sequence{0, 1, 1}}) == "jobOrder[1][2]");
  CHECK(placeOfError(data, JobOrders(3)) == "jobOrder");
  data.columns["batchLearningIndex"][1].reset();
  CHECK(placeOfError(data, {}) == "batches[1].batchLearningIndex");
  data.parameters["transfer"] = static_cast<int>(Transfer::Total);
  CHECK(placeOfError(data, {}).empty());
}

TEST_CASE("The generator makes batches of a fixed size when its least and greatest are equal") {
  const InstanceData data = model().generate({{"size", 7}, {"minJobs", 3}, {"maxJobs", 3}});
  CHECK(data.parameters.at("transfer") == static_cast<int>(Transfer::Partial));
  REQUIRE(data.times.size() == 7);
  for (const std::vector<double>& times : data.times) CHECK(times.size() == 3);
}

}  // namespace schedlab::batch_forgetting
