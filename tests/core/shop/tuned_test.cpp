#include <doctest/doctest.h>

#include "shop/random_shops.hpp"
#include "shop/reference.hpp"
#include "shop/search/tuned/gaps.hpp"
#include "shop/search/tuned/line_table.hpp"
#include "shop/search/tuned/packing_tree.hpp"
#include "shop/search/tuned/stage_bound.hpp"
#include "shop/search/tuned/stage_decoder.hpp"
#include "shop/search/tuned/tuned_search.hpp"
#include "shop/solvers.hpp"
#include "shop/timeline.hpp"

namespace schedlab::testing {
namespace {

enum class Tuned { Tour, Chain, Beam, Table, Loads, Stages };
constexpr int kTunedKinds = 6;

/// A random shop, less the features that the kind's searches do not take.
shop::Shop tunedShop(Tuned kind, int jobs, int stations, Random& random) {
  using namespace shop;
  const Layout layout = kind == Tuned::Loads    ? Layout::ParallelMachines
                        : kind == Tuned::Stages ? Layout::FlexibleFlowShop
                                                : Layout::FlowShop;
  const bool gaps = kind == Tuned::Tour || kind == Tuned::Chain;
  for (;;) {
    Shop shop = randomShop({layout, jobs, stations, kind != Tuned::Stages || jobs < 5}, random);
    shop.learning = {};
    for (Job& job : shop.jobs) {
      job.after.clear();
      if (kind != Tuned::Beam && kind != Tuned::Stages) job.release = 0;
    }
    if (layout == Layout::FlowShop) {
      shop.buffers = gaps ? Buffers::NoWait : random.below(2) == 0 ? Buffers::Blocking : Buffers::Unlimited;
    } else {
      for (Machine& machine : shop.machines) machine.setupTable = kNone;
    }
    const bool anyGoal = kind == Tuned::Chain || kind == Tuned::Beam || kind == Tuned::Stages;
    if (!anyGoal || (kind == Tuned::Stages && random.below(2) == 0)) shop.goal = Goal::Makespan;
    shop.finish();
    if (gaps && !Gaps::fit(shop, kInfinity)) continue;
    Context context({}, [&](const Sequence& plan) { return objectiveOf(shop, plan); });
    context.offer(plainPlan(shop));
    if (!tunedSearchers(shop, context).empty()) return shop;
  }
}

/// It holds the plain plan, and refuses any plan that the reference cannot time.
Context checkingContext(const shop::Shop& shop, Values options = {}) {
  options["timeLimit"] = 1e6;
  options.insert({"iterationLimit", 1e9});
  Context context({.options = options}, [&](const Sequence& plan) {
    const double objective = shop::objectiveOf(shop, plan);
    REQUIRE(agrees(objective, ReferenceShop(shop).objectiveOf(plan)));
    return objective;
  });
  context.offer(shop::plainPlan(shop));
  return context;
}

/// Over every choice of a machine for each job from this one on.
double leastMakespan(const shop::Shop& shop, shop::Plan& plan) {
  if (countOf(plan) == shop.jobCount()) return shop::objectiveOf(shop, plan);
  double least = kInfinity;
  shop.forEachMachine(countOf(plan), [&](int machine, double /*time*/) {
    plan.push_back(shop::placement(countOf(plan), machine));
    least = std::min(least, leastMakespan(shop, plan));
    plan.pop_back();
  });
  return least;
}

}  // namespace

TEST_CASE("the tuned searches alone offer valid plans and bounds, and reach nearly every small optimum") {
  const int trials = shopTrials(20);
  for (int kind = 0; kind < kTunedKinds; ++kind) {
    CAPTURE(kind);
    int reached = 0;
    for (int seed = 0; seed < trials; ++seed) {
      CAPTURE(seed);
      Random random(seed);
      const bool stages = static_cast<Tuned>(kind) == Tuned::Stages;
      const int jobs = random.between(2, stages ? 3 : 5);
      const int stations = stages ? 2 : random.between(kind < 2 ? 1 : 2, 3);
      const shop::Shop shop = tunedShop(static_cast<Tuned>(kind), jobs, stations, random);
      const double optimum = ReferenceShop(shop).optimum();
      Context context = checkingContext(shop);
      for (const auto& each : shop::tunedSearchers(shop, context))
        context.phase(kMillisecond / 8, [&] { each.searcher->resume(context); });
      REQUIRE(context.lowerBound() <= optimum + kHair);
      reached += agrees(context.bestObjective(), optimum) ? 1 : 0;
    }
    CHECK(reached >= 0.85 * trials);
  }
}

TEST_CASE("the assignment bound of a tour never passes the optimum") {
  for (int seed = 0; seed < shopTrials(100); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const shop::Shop shop = tunedShop(Tuned::Tour, 2 + seed % 4, 1 + seed % 3, random);
    Context context = checkingContext(shop);
    shop::tunedSearchers(shop, context);
    REQUIRE(std::isfinite(context.lowerBound()));
    REQUIRE(context.lowerBound() <= ReferenceShop(shop).optimum() + kHair);
  }
}

TEST_CASE("the bound of a stage never passes the optimum, and often meets it") {
  int met = 0;
  const int trials = shopTrials(40);
  for (int seed = 0; seed < trials; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    shop::Shop shop = tunedShop(Tuned::Stages, seed % 4 == 0 ? 2 : 3, seed % 4 == 0 ? 3 : 2, random);
    shop.goal = shop::Goal::Makespan;
    shop.finish();
    const double optimum = ReferenceShop(shop).optimum();
    REQUIRE(shop::stageBound(shop) <= optimum + kHair);
    met += agrees(shop::stageBound(shop), optimum) ? 1 : 0;
  }
  CHECK(met >= trials / 8);
}

TEST_CASE("a plan of two decoded halves has the makespan that the lanes give") {
  for (int seed = 0; seed < shopTrials(40); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const shop::Shop shop = tunedShop(Tuned::Stages, random.between(2, 12), random.between(2, 4), random);
    if (!shop::StageDecoder::reversible(shop) || !shop.timeGrid().exists()) continue;
    Sequence order = inputOrder(shop.jobCount());
    random.shuffle(order);
    const auto cut = order.begin() + random.between(1, shop.jobCount() - 1);
    shop::Plan plan;
    std::vector<double> spans(shop.machineCount());
    for (const bool backwards : {false, true}) {
      const Sequence half(backwards ? cut : order.begin(), backwards ? order.end() : cut);
      shop::StageDecoder decoder(shop, backwards);
      for (int lane = 0; lane < shop::StageDecoder::kOrders; ++lane) decoder.set(lane, half);
      decoder.run();
      decoder.decode(half, plan);
      for (int machine = 0; machine < shop.machineCount(); ++machine) {
        std::array<float, shop::StageDecoder::kOrders> times{};
        decoder.freeAt(machine, times.data());
        spans[machine] += times[seed % times.size()] / decoder.ticksPerUnit();
      }
    }
    REQUIRE(agrees(ReferenceShop(shop).objectiveOf(plan), *std::max_element(spans.begin(), spans.end())));
  }
}

TEST_CASE("the packing tree alone finds and proves the least makespan, also with coarse knapsacks") {
  for (int seed = 0; seed < shopTrials(120); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int machines = 2 + seed % 2;
    const shop::Shop shop = tunedShop(Tuned::Loads, random.between(2, 13 - 2 * machines), machines, random);
    if (!shop.timeGrid().exists()) continue;
    shop::Plan plan;
    const double optimum = leastMakespan(shop, plan);
    Context context = checkingContext(shop, {{"iterationLimit", 1e6}});
    const auto loads = std::make_shared<const shop::Loads>(shop, context);
    shop::PackingTree(shop, context, loads, seed % 3 == 0 ? 0 : 1e6).resume(context);
    REQUIRE(context.gapIsClosed());
    REQUIRE(agrees(context.bestObjective(), optimum));
  }
}

TEST_CASE("a line's table finds the best place for a block, on any number of machines") {
  for (int seed = 0; seed < shopTrials(60); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    constexpr int kJobs = 6;
    const shop::Shop shop = tunedShop(Tuned::Table, kJobs, 2 + seed % (seed % 2 == 0 ? 14 : 35), random);
    Context context = checkingContext(shop);
    shop::LineTable table(shop, context);
    if (table.ticksPerUnit() != shop.timeGrid().ticksPerUnit) continue;
    const auto ticksOf = [&](const Sequence& order) {
      return std::lrint(shop::objectiveOf(shop, order) * table.ticksPerUnit());
    };
    table.load(context.best());
    for (int turn = 0; turn < 6; ++turn) {
      const int count = random.between(1, shop::LineTable::kLongestBlock);
      const int from = random.below(kJobs - count + 1);
      const Sequence order = table.sequence();
      REQUIRE(table.makespan() == ticksOf(order));
      long least = INT16_MAX;
      for (int to = 0; to + count <= kJobs; ++to) {
        Sequence moved = order;
        moved.erase(moved.begin() + from, moved.begin() + from + count);
        moved.insert(moved.begin() + to, order.begin() + from, order.begin() + from + count);
        if (to != from) least = std::min(least, ticksOf(moved));
      }
      const shop::LineTable::Move move = table.bestMove(from, count, table.ceiling());
      REQUIRE((move.to != shop::kNone) == (least <= table.ceiling()));
      if (move.to == shop::kNone) continue;
      REQUIRE(move.makespan == least);
      table.apply(move);
      if (!table.exchanges()) continue;
      const shop::LineTable::Move exchange = table.someExchange(random, table.ceiling());
      if (exchange.to != shop::kNone) table.apply(exchange);
    }
  }
}

TEST_CASE("a tuned search repeats with its seed, and stays out if the memory is short") {
  for (int seed = 0; seed < shopTrials(kTunedKinds); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const shop::Shop shop = tunedShop(static_cast<Tuned>(seed % kTunedKinds), 26, 3, random);
    const auto run = [&] {
      Context context({.options = {{"iterationLimit", 8000}, {"timeLimit", 1e6}}},
                      [&](const Sequence& plan) { return shop::objectiveOf(shop, plan); });
      return shop::portfolio(shop, context).sequence;
    };
    const Sequence plan = run();
    REQUIRE(run() == plan);
    REQUIRE(agrees(ReferenceShop(shop).objectiveOf(plan), shop::objectiveOf(shop, plan)));
    Context cramped = checkingContext(shop, {{"memoryLimit", 0.004}});
    REQUIRE(shop::tunedSearchers(shop, cramped).empty());
  }
}

}  // namespace schedlab::testing
