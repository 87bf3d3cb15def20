#include "search/label_dp.hpp"

#include <doctest/doctest.h>

#include "support/oracle.hpp"

namespace schedlab {
namespace {

/// The total completion time of jobs with release dates, where one set has many undominated orders.
struct Releases {
  struct State {
    double clock = 0;
    double cost = 0;
  };

  Releases(int count, Random& random)
      : times(keysOf(count, [&](int /*job*/) { return random.between(0, 9); })),
        releases(keysOf(count, [&](int /*job*/) { return random.between(0, 3 * count); })) {}

  int size() const { return countOf(times); }
  static State start() { return {}; }
  static Work stepWork() { return 5; }
  void extend(const State& from, int job, int /*position*/, State& to) const {
    to.clock = std::max(from.clock, releases[job]) + times[job];
    to.cost = from.cost + to.clock;
  }
  double excess(const State& a, const State& b, int count) const {
    return a.cost - b.cost + (size() - count) * std::max(a.clock - b.clock, 0.0);
  }
  Objective objective() const {
    return [this](const Sequence& sequence) { return costOf(*this, sequence); };
  }

  std::vector<double> times;
  std::vector<double> releases;
};

/// Each job that is left ends no sooner than if it came next.
struct NextJobBound {
  Work enter(const Sequence& items) {
    rest = items;
    return countOf(rest);
  }
  double of(const Releases::State& state) const {
    double bound = state.cost;
    for (const int job : rest) bound += std::max(state.clock, model.releases[job]) + model.times[job];
    return bound;
  }
  static double ofChild(const Releases::State& /*parent*/, int /*job*/, const Releases::State& child) {
    return child.cost;
  }

  const Releases& model;
  Sequence rest{};
};

}  // namespace

TEST_CASE("The label DP proves the optimum, and a beam of any width leaves a valid bound") {
  int unproven = 0;
  for (int seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Releases model(random.between(1, 7), random);
    const double optimum = testing::bruteForce(model.size(), model.objective());
    for (const int width : {1, 3, kFullWidth}) {
      Context context(testing::settingsFor(""), model.objective());
      context.offer(inputOrder(model.size()));
      NextJobBound bound{model};
      const Solution solution = labelDp(model, bound, context, width);
      CHECK(context.lowerBound() <= optimum);
      if (solution.proof) CHECK(costOf(model, solution.sequence) == optimum);
      if (width == kFullWidth) CHECK(solution.proof.has_value());
      unproven += solution.proof ? 0 : 1;
    }
  }
  CHECK(unproven > 50);
}

TEST_CASE("A beam over 150 items ends with a whole sequence, and the full DP stops at its memory limit") {
  Random random(1);
  const Releases model(150, random);
  NextJobBound bound{model};
  Context context(testing::settingsFor("", {{"memoryLimit", 1}}), model.objective());
  context.offer(inputOrder(150));
  const double start = context.bestObjective();
  Sequence sequence = labelDp(model, bound, context, 2).sequence;
  CHECK(context.bestObjective() < start);
  std::sort(sequence.begin(), sequence.end());
  CHECK(sequence == inputOrder(150));

  CHECK_FALSE(labelDp(model, bound, context).proof.has_value());
  CHECK(context.stopReason() == StopReason::MemoryLimit);
  CHECK(context.lowerBound() > 0);
}

}  // namespace schedlab
