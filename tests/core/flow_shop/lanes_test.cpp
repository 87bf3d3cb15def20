#include <doctest/doctest.h>

#include "flow_shop/shops.hpp"
#include "models/flow_shop/engine/move_scanner.hpp"
#include "models/flow_shop/model.hpp"

namespace schedlab::flow_shop {
namespace {

Times scaled(Times times, double factor) {
  for (auto& row : times) {
    for (double& time : row) time *= factor;
  }
  return times;
}

LaneType typeOf(const Times& times) {
  return laneTypeFor(Instance(times));
}

/// Nearly equal times, whose makespans come closest to the limit, raised until one tick more would
/// leave the type.
Times atTheBoundaryOf(LaneType type, double limit, Random& random) {
  const int jobs = random.between(9, 14);
  const int machines = random.between(3, 10);
  const int most = static_cast<int>(limit / (jobs + machines + 2)) - 1;
  Times times = wholeTimes(random, jobs, machines, most - most / 8, most);
  for (auto& row : times) row[random.below(machines)] = most;
  double& raised = times[0][0];
  for (int step = most; step > 0; step /= 2) {
    do raised += step;
    while (typeOf(times) == type);
    raised -= step;
  }
  return times;
}

/// A power of two scales every sum and share exactly, so the search must be the same, step for step.
void checkSameSearch(const Times& times, double factor) {
  const Times wide = scaled(times, factor);
  REQUIRE(typeOf(wide) > typeOf(times));
  for (const char* solver : {"neh", "iterated-greedy", "beam-search", "branch-and-bound"}) {
    CAPTURE(solver);
    const Settings settings = testing::settingsFor(solver, {{"iterationLimit", solver[0] == 'i' ? 20 : 600}});
    const Outcome narrow = model().solve(dataOf(times), settings);
    const Outcome other = model().solve(dataOf(wide), settings);
    CHECK(narrow.sequence == other.sequence);
    CHECK(narrow.objective * factor == other.objective);
    CHECK(narrow.lowerBound * factor == other.lowerBound);
    CHECK(narrow.nodes == other.nodes);
  }
}

}  // namespace

TEST_CASE("Sixteen-bit lanes give the answers of the wider ones, right up to their limit") {
  for (int seed = 0; seed < 15; ++seed) {
    Random random(seed);
    Times times = atTheBoundaryOf(LaneType::Bits16, 65'535, random);
    REQUIRE(typeOf(times) == LaneType::Bits16);
    CHECK(plainMakespan(times, inputOrder(countOf(times))) > 48'000);
    checkSameSearch(times, 2);
    checkSameSearch(times, 0x1p16);
    times[0][0] += 1;
    CHECK(typeOf(times) == LaneType::Bits32);
  }
}

TEST_CASE("Thirty-two-bit lanes give the answers of doubles, right up to their limit") {
  for (int seed = 0; seed < 15; ++seed) {
    Random random(seed);
    const Times times = atTheBoundaryOf(LaneType::Bits32, 0x1p30, random);
    REQUIRE(typeOf(times) == LaneType::Bits32);
    checkSameSearch(times, 2);
  }
}

TEST_CASE("The move scanner prices every move as the plain recurrence does") {
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const int jobs = random.between(2, 19);
    const Times times = wholeTimes(random, jobs, random.between(1, 9), 0, 20);
    const TimeTable<std::uint16_t> table((Instance(times)));
    HeadsAndTails<std::uint16_t> sequence(table);
    Sequence order = inputOrder(jobs);
    random.shuffle(order);
    sequence.assign(order);
    MoveScanner<std::uint16_t> scanner(table);
    const int first = random.below(jobs);
    const auto least = scanner.scan(sequence, first);
    for (int from = first; from < std::min(jobs, first + kLanes); ++from) {
      double best = kInfinity;
      for (int to = 0; to < jobs; ++to) {
        if (to == from) continue;
        Sequence moved = order;
        relocate(moved, from, to);
        best = std::min(best, plainMakespan(times, moved));
        CHECK(scanner.makespanOf(from - first, to) == plainMakespan(times, moved));
      }
      CHECK(static_cast<double>(least[from - first]) == best);
    }
  }
}

}  // namespace schedlab::flow_shop
