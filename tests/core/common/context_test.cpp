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

TEST_CASE("Nodes and iterations share the iteration limit, and a cut-off search proves nothing") {
  Context context = mockContext({{"iterationLimit", 2}});
  context.offer({5});
  CHECK_FALSE(context.countNode(1));
  CHECK_FALSE(context.countIteration(1));
  CHECK(context.countNode(1));
  CHECK(context.stopReason() == StopReason::IterationLimit);
  CHECK_FALSE(context.conclude().proof.has_value());
}

TEST_CASE("The end of a phase, or of memory, stops that phase alone") {
  Context context = mockContext({{"memoryLimit", 1}});
  context.phase(100, [&] {
    CHECK_FALSE(context.spend(99));
    CHECK(context.spend(1));
  });
  context.phase(100, [&] {
    CHECK(context.fitsMemory(1 << 20));
    CHECK_FALSE(context.fitsMemory(2 << 20));
    CHECK(context.stopped());
  });
  CHECK_FALSE(context.stopped());
  CHECK(context.stopReason() == StopReason::MemoryLimit);
}

TEST_CASE("A sequence that meets the bound is proven, and ends the run") {
  Context context = mockContext({});
  context.offer({7});
  context.raiseBound(5);
  CHECK_FALSE(context.solution().proof.has_value());
  CHECK_FALSE(context.offer({8}));
  CHECK(context.offer({5}));
  CHECK(context.stopped());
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
