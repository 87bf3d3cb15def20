#include <doctest/doctest.h>

#include "batch_forgetting/shops.hpp"

namespace schedlab::batch_forgetting {
namespace {

enum Claim { kFeasible, kOptimal };

void checkAnswer(const Shop& shop, const std::string& solver, const Sequence& sequence, double objective,
                 Claim claim) {
  CAPTURE(solver);
  const Outcome outcome = shop.solve(solver);
  CHECK(outcome.sequence == sequence);
  CHECK(std::abs(outcome.objective - objective) < 1e-6);
  CHECK(outcome.proof.has_value() == (claim == kOptimal));
}

}  // namespace

TEST_CASE("Algorithm A ignores batch sizes, and length per job mends that") {
  const Shop shop{Transfer::None, 0.5, {{{5}, -0.3}, {{2, 2, 3}, -0.3}}};
  checkAnswer(shop, "algorithm-a", {0, 1}, 32.203339, kFeasible);
  checkAnswer(shop, "weighted-spt", {1, 0}, 23.594426, kOptimal);
}

TEST_CASE("Equal sizes and equal batch indices do not make algorithm A optimal under partial transfer") {
  const Shop shop{Transfer::Partial, 0, {{{1, 100}, 0, -1}, {{50, 50}, 0, -1}}};
  checkAnswer(shop, "algorithm-a", {1, 0}, 401, kFeasible);
  checkAnswer(shop, "auto", {0, 1}, 379, kOptimal);
}

TEST_CASE("Algorithm B is optimal for partial transfer with equal sizes, where the rules are not") {
  const Shop shop{Transfer::Partial,
                  0.5,
                  {{{9, 4, 4}, -0.4, -0.5},
                   {{1, 9, 5}, -0.1, -0.2},
                   {{9, 6, 8}, -0.5, -0.5},
                   {{9, 3, 4}, -0.4, -0.1},
                   {{4, 7, 4}, -0.5, -0.2}}};
  checkAnswer(shop, "algorithm-a", {4, 3, 1, 0, 2}, 501.47983, kFeasible);
  checkAnswer(shop, "weighted-spt", {4, 3, 1, 0, 2}, 501.47983, kFeasible);
  checkAnswer(shop, "algorithm-b", {3, 4, 0, 1, 2}, 498.046126, kOptimal);
}

TEST_CASE("With unequal sizes, partial transfer is no assignment problem") {
  const Shop shop{
      Transfer::Partial, 0.25, {{{3, 5, 7}, -0.1, -0.3}, {{8, 3}, -0.2, -0.1}, {{2}, -0.1, -0.4}}};
  checkAnswer(shop, "algorithm-b", {2, 1, 0}, 73.385835, kFeasible);
  checkAnswer(shop, "auto", {2, 0, 1}, 70.0351, kOptimal);
}

TEST_CASE("Algorithm C is optimal for total transfer with equal sizes") {
  const Shop shop{
      Transfer::Total,
      0.5,
      {{{2, 9, 9}, -0.1}, {{1, 2, 7}, -0.4}, {{1, 9, 3}, -0.1}, {{7, 9, 6}, -0.3}, {{4, 7, 4}, -0.5}}};
  checkAnswer(shop, "algorithm-c", {1, 2, 4, 3, 0}, 426.697617, kOptimal);
}

TEST_CASE("Total transfer with unequal sizes is refused by algorithm C, and proven by auto") {
  const Shop shop{
      Transfer::Total,
      0.25,
      {{{6}, -0.5}, {{9, 4, 1, 8}, -0.2}, {{4}, -0.1}, {{8, 8}, -0.5}, {{4, 7}, -0.3}, {{9, 9}, -0.2}}};
  CHECK_THROWS_AS(shop.solve("algorithm-c"), Error);
  checkAnswer(shop, "auto", {2, 1, 0, 4, 3, 5}, 317.199455, kOptimal);
}

}  // namespace schedlab::batch_forgetting
