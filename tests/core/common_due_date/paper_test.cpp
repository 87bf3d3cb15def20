#include <doctest/doctest.h>

#include <map>

#include "common_due_date/shops.hpp"

namespace schedlab::common_due_date {
namespace {

void checkAnswer(const Shop& shop, const std::string& solver, const Sequence& sequence, double objective) {
  CAPTURE(solver);
  const Outcome outcome = shop.solve(solver);
  CHECK(outcome.sequence == sequence);
  CHECK(std::abs(outcome.objective - objective) < 1e-6);
  CHECK(outcome.proof.has_value() == (solver == "auto"));
}

Shop workedExample() {
  return {30, 1, -1, 1, {{6, 9, 5}, {9, 5, 7}, {11, 12, 4}, {12, 8, 6}}};
}

std::string proofOf(const Outcome& outcome) {
  return outcome.proof.value_or(Proof{}).id;
}

/// Deals the weights out again, so that no job has a greater one than a shorter job.
void makeAgreeable(Shop& shop, double Job::*weight) {
  const int size = countOf(shop.jobs);
  std::vector<double> weights = keysOf(size, [&](int job) { return shop.jobs[job].*weight; });
  std::sort(weights.begin(), weights.end());
  for (const int job : sortedBy(size, [&](int job) { return shop.jobs[job].time; })) {
    shop.jobs[job].*weight = weights.back();
    weights.pop_back();
  }
}

Shop shopForTheorem(int theorem, Random& random, int size) {
  Shop shop = randomShop(random, size);
  makeAgreeable(shop, theorem == 2 ? &Job::award : &Job::penalty);
  for (Job& job : shop.jobs) {
    if (theorem == 1) shop.due = std::min(shop.due, job.time);
    if (theorem == 2) shop.due = shop.total() * (1 + shop.setupRate * size);
    if (theorem == 3) job.award = job.penalty;
    if (theorem == 4) job = {job.time, shop.jobs[0].penalty, shop.jobs[0].award};
  }
  return shop;
}

}  // namespace

TEST_CASE("The worked example of Yu, Deng and Zeng comes out without their rounding") {
  const Shop shop = workedExample();
  checkAnswer(shop, "auto", {0, 1, 2, 3}, -142.245614);
  checkAnswer(shop, "spt", {0, 1, 2, 3}, -142.245614);
  checkAnswer(shop, "wspt-penalty", {0, 2, 3, 1}, -112.388158);
  checkAnswer(shop, "wspt-award", {0, 1, 3, 2}, -99.394737);
  checkAnswer(shop, "yu-heuristic", {0, 3, 2, 1}, -129.510965);
  checkAnswer(shop, "yu-branch-and-bound", {0, 1, 2, 3}, -142.245614);
}

TEST_CASE("The traces of the worked example show each printed rule, and the table of the DP") {
  const auto wordsOf = [](const std::string& solver) {
    Settings settings = testing::settingsFor(solver);
    settings.trace = true;
    return testing::wordsIn(model().solve(workedExample().data(), settings).trace);
  };
  std::map<std::string, int> tree = wordsOf("yu-branch-and-bound");
  CHECK(tree["resort"] == 2);
  for (const char* verdict : {"open", "leaf", "yu-cost", "yu-finish", "yu-order"}) CHECK(tree[verdict] > 0);
  CHECK(wordsOf("label-dp")["state"] >= 4);
}

TEST_CASE("The printed pruning rules cut the optimum") {
  const Shop shop{7, 1, -1, 1, {{11, 9, 1}, {3, 10, 5}, {2, 10, 1}}};
  checkAnswer(shop, "auto", {2, 1, 0}, 23.875);
  checkAnswer(shop, "yu-heuristic", {1, 2, 0}, 35.125);
  checkAnswer(shop, "yu-branch-and-bound", {1, 2, 0}, 35.125);
}

TEST_CASE("Setups break the printed condition of theorem 2") {
  const Shop shop{33, 1, -0.1, 1, {{9, 2, 3}, {10, 10, 2}, {13, 7, 1}}};
  checkAnswer(shop, "auto", {1, 2, 0}, -18.769298);
  checkAnswer(shop, "wspt-award", {0, 1, 2}, -3.578742);
}

TEST_CASE("Each theorem proves its rule optimal, with ties and zeros") {
  const std::vector<std::string> rules{"wspt-penalty", "wspt-award", "wspt-penalty", "spt"};
  std::map<std::string, int> proofs;
  for (int seed = 0; seed < 800; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Shop shop = shopForTheorem(seed % 4 + 1, random, random.between(1, 5));
    const Outcome outcome = shop.solve(rules[seed % 4]);
    ++proofs[proofOf(outcome)];
    CHECK(testing::near(outcome.objective, shop.optimum()));
  }
  CHECK(proofs[""] == 0);
  for (const char* id : {"theorem-1", "theorem-2", "theorem-3", "theorem-4"}) CHECK(proofs[id] > 100);
}

TEST_CASE("Auto recognises each theorem at 2,000 jobs") {
  for (int theorem = 1; theorem <= 4; ++theorem) {
    Shop shop{.due = theorem == 1 ? 0.5 : theorem == 2 ? 1e9 : 4e4, .learningIndex = -0.3, .setupRate = 0.2};
    for (int job = 0; job < 2'000; ++job) {
      const double time = 1 + job * 37 % 100;
      const double agreeable = 101 - time;
      const std::vector<Job> kinds{
          {time, agreeable, time}, {time, time, agreeable}, {time, agreeable, agreeable}, {time, 3, 2}};
      shop.jobs.push_back(kinds[theorem - 1]);
    }
    CHECK(proofOf(shop.solve("auto")) == "theorem-" + std::to_string(theorem));
  }
}

}  // namespace schedlab::common_due_date
