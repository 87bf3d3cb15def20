#include "common/context.hpp"

#include <doctest/doctest.h>

namespace schedlab {
namespace {

double mockSeconds = 0;

/// A sequence costs what its first entry says, and the clock moves only when a test moves it.
Context mockContext(Values options, Observer observer = {}, bool trace = false) {
  mockSeconds = 0;
  return {{.options = std::move(options), .trace = trace, .clock = [] { return mockSeconds; }},
          [](const Sequence& sequence) { return sequence[0]; },
          std::move(observer)};
}

}  // namespace

TEST_CASE("A run stops at its time limit") {
  Context context = mockContext({{"timeLimit", 2}});
  mockSeconds = 1.9;
  CHECK_FALSE(context.spend(kMillisecond));
  mockSeconds = 2;
  CHECK(context.spend(kMillisecond));
  CHECK(context.stopReason() == StopReason::TimeLimit);
}

TEST_CASE("Time that is kept back ends the run early, by half of the limit at most") {
  for (const auto& [keptBack, end] : {std::pair{0.5, 1.5}, std::pair{9.0, 1.0}}) {
    Context context = mockContext({{"timeLimit", 2}});
    context.keepBack(keptBack);
    mockSeconds = end - 0.1;
    CHECK_FALSE(context.spend(kMillisecond));
    mockSeconds = end;
    CHECK(context.spend(kMillisecond));
    CHECK(context.stopReason() == StopReason::TimeLimit);
  }
}

TEST_CASE("Nodes and iterations share the iteration limit, and a cut-off search proves nothing") {
  Context context = mockContext({{"iterationLimit", 2}});
  context.offer({5});
  const Solution solution = context.exhaust([&] {
    CHECK_FALSE(context.countNode(1));
    CHECK_FALSE(context.countIteration(1));
    CHECK(context.countNode(1));
  });
  CHECK(context.stopReason() == StopReason::IterationLimit);
  CHECK_FALSE(solution.proof.has_value());
}

TEST_CASE("The end of a phase, or of memory, stops that phase alone") {
  Context context = mockContext({{"memoryLimit", 1}});
  context.phase(100, [&] {
    CHECK_FALSE(context.spend(99));
    CHECK(context.spend(1));
  });
  context.phase(100, [&] {
    CHECK(context.claimMemory(1 << 20));
    CHECK_FALSE(context.claimMemory(2 << 20));
    CHECK(context.mustStop());
  });
  CHECK_FALSE(context.mustStop());
  CHECK(context.stopReason() == StopReason::MemoryLimit);
}

TEST_CASE("A search proves nothing if a phase around it or inside it was cut short") {
  Context context = mockContext({{"memoryLimit", 1}});
  context.offer({5});
  const auto spend = [&] { context.spend(100); };
  CHECK_FALSE(context.exhaust([&] { context.phase(100, spend); }).proof);
  CHECK_FALSE(context.exhaust([&] { context.phase(100, [&] { context.runOutOfMemory(); }); }).proof);
  context.phase(100, [&] { CHECK_FALSE(context.exhaust(spend).proof); });
  CHECK_FALSE(context.solution().proof);
  CHECK(context.lowerBound() == -kInfinity);

  const Solution whole = context.exhaust([&] {
    context.heuristic(100, spend);
    context.phase(101, spend);
  });
  CHECK(whole.proof.value_or(Proof{}).id == "search");
}

TEST_CASE("A paused search gives the bound of what is open, and a proof when nothing is") {
  struct Paused {
    double open;
    double leastOpenBound() const { return open; }
  };
  for (const int best : {-4, 0, 4}) {
    Context context = mockContext({});
    CHECK_FALSE(context.solutionOf(Paused{kInfinity}).proof);
    context.offer({best});
    CHECK_FALSE(context.solutionOf(Paused{best - 1.0}).proof);
    CHECK(context.lowerBound() == best - 1);
    CHECK(context.solutionOf(Paused{kInfinity}).proof);
  }
}

TEST_CASE("Under a ceiling a run cuts from the start, and proves only a sequence that beats it") {
  Context context({.ceiling = 6}, [](const Sequence& sequence) { return sequence[0]; });
  CHECK_FALSE(context.offer({9}));
  CHECK(context.best() == Sequence{9});
  CHECK(context.bestObjective() == 6);
  CHECK_FALSE(context.exhaust([] {}).proof);
  CHECK(context.exhaust([&] { context.offer({5}); }).proof);
}

TEST_CASE("The option warmStart turns heuristics off") {
  for (const int warmStart : {0, 1}) {
    Context context = mockContext({});
    context.start("tree", {{"warmStart", warmStart}});
    int runs = 0;
    context.heuristic(kEndlessWork, [&] { ++runs; });
    CHECK(runs == warmStart);
  }
}

TEST_CASE("A sequence that meets the bound is proven, and ends the run") {
  Context context = mockContext({});
  context.offer({7});
  context.raiseBound(5);
  CHECK_FALSE(context.solution().proof.has_value());
  CHECK_FALSE(context.offer({8}));
  CHECK(context.offer({5}));
  CHECK(context.mustStop());
  CHECK(context.solution().proof.has_value());
}

TEST_CASE("Reports are throttled, but the latest best is not lost") {
  std::vector<double> heard;
  Context context = mockContext({}, [&](const Progress& progress) { heard.push_back(progress.objective); });
  for (const int cost : {9, 8, 7}) {
    context.offer({cost});
    context.spend(kMillisecond);
  }
  mockSeconds = 0.05;
  context.spend(kMillisecond);
  CHECK(heard == std::vector<double>{9, 7});
}

TEST_CASE("Reports that are slow to make leave most of the time to the solver") {
  double reporting = 0;
  Context context = mockContext({{"timeLimit", 10}}, [&](const Progress& /*progress*/) {
    mockSeconds += 0.25;
    reporting += 0.25;
  });
  context.offer({9});
  while (!context.spend(kMillisecond)) mockSeconds += 0.001;
  CHECK(reporting > 1);
  CHECK(reporting < 2.5);
}

TEST_CASE("A trace is capped and says so, and makes no step when it is off") {
  for (const bool wanted : {false, true}) {
    Context context = mockContext({}, {}, wanted);
    int made = 0;
    for (int step = 0; step < 5'000; ++step)
      context.trace([&] { return Step("improve").with("objective", ++made); });
    CHECK(made == (wanted ? 2'000 : 0));
    CHECK(context.takeTrace().capped == wanted);
  }
}

TEST_CASE("The random generator gives SplitMix64's published first value") {
  CHECK(Random(0).bits() == 0xe220a8397b1dcdafULL);
}

}  // namespace schedlab
