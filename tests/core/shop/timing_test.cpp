#include <doctest/doctest.h>

#include "common/measures.hpp"
#include "shop/classic/dispatching.hpp"
#include "shop/random_shops.hpp"
#include "shop/reference.hpp"
#include "shop/schedule.hpp"

namespace schedlab::testing {
namespace {

shop::Plan randomPlanFor(const shop::Shop& shop, Random& random) {
  ReferenceShop reference(shop);
  shop::Plan plan;
  while (countOf(reference.done) < shop.taskCount()) {
    const int entry =
        shop.sequenced() ? random.below(shop.jobCount())
                         : shop::placement(random.below(shop.taskCount()), random.below(shop.machineCount()));
    if (reference.append(entry)) plan.push_back(entry);
  }
  return plan;
}

shop::Shop shopOfTimes(shop::Layout layout, int copies, const std::vector<double>& times) {
  shop::Shop shop;
  shop.layout = layout;
  shop.addStation(copies);
  for (const double time : times) {
    shop.addJob({});
    shop.addTask(0, 0);
    shop.addOption(0, time);
  }
  return shop;
}

/// Looks at every task on every machine, for each choice.
shop::Plan slowlyDispatched(const shop::Shop& shop, const shop::Rule& rule) {
  ReferenceShop reference(shop);
  shop::Plan plan;
  while (countOf(reference.done) < shop.taskCount()) {
    std::tuple best(kInfinity, 0, 0.0, 0);
    for (int task = 0; task < shop.taskCount(); ++task) {
      if (!reference.enabled(task)) continue;
      const int job = shop.tasks[task].job;
      const shop::Job& it = shop.jobs[job];
      double rest = 0;
      for (int other = it.firstTask; other < it.endTask; ++other)
        rest += reference.has(other) ? 0 : shop.tasks[other].shortest;
      for (int machine = 0; machine < shop.machineCount(); ++machine) {
        if (reference.time(task, machine) < 0) continue;
        const double ready = reference.ready(job);
        const double now = std::max(ready, reference.free(machine));
        const double key =
            rule.key({job, task, now, shop.sequenced() ? rest : reference.time(task, machine), rest, ready,
                      it.due, it.due - now - rest, it.weight, reference.setup(task, machine)});
        best = std::min(best, std::tuple(now, machine, key, task));
      }
    }
    const int task = std::get<3>(best);
    plan.push_back(shop.sequenced() ? shop.tasks[task].job : shop::placement(task, std::get<1>(best)));
    reference.append(plan.back());
  }
  return plan;
}

}  // namespace

TEST_CASE("a general shop's schedule is the one that the manual describes") {
  for (int seed = 0; seed < 900; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const shop::Shop shop =
        randomShop({kLayouts[seed % 6], random.between(1, 6), random.between(1, 4)}, random);
    const shop::Plan plan = randomPlanFor(shop, random);
    const Schedule schedule = shop::scheduleOf(shop, plan);
    ReferenceShop reference(shop);
    REQUIRE(agrees(schedule.objective, reference.objectiveOf(plan)));
    for (int goal = 0; goal < 8; ++goal)
      REQUIRE(agrees(schedule.measures.at(kObjectiveIds[goal]),
                     reference.objective(static_cast<shop::Goal>(goal))));
    double shares = 0;
    for (const ScheduledItem& item : schedule.items) shares += item.cost;
    REQUIRE(agrees(shares, schedule.objective));

    auto expected = reference.done.begin();
    for (const Operation& operation : schedule.operations) {
      if (operation.setup || shop.preemptive) continue;
      REQUIRE(operation.machine == expected->machine);
      REQUIRE(operation.step == shop.tasks[expected->task].step);
      REQUIRE(agrees(operation.start, expected->start));
      REQUIRE(agrees(operation.end, expected->end));
      REQUIRE(agrees(operation.blockedUntil.value_or(operation.end), expected++->leaves));
    }

    // The critical path runs without a gap from a release or an opening to the makespan.
    const std::vector<int>& path = schedule.criticalPath;
    const Operation& first = schedule.operations[path.front()];
    REQUIRE(schedule.operations[path.back()].end == schedule.measures.at("makespan"));
    REQUIRE((agrees(first.start, shop.jobs[first.item].release) ||
             agrees(first.start, shop.machines[first.machine].available)));
    for (size_t link = 1; link < path.size(); ++link) {
      const Operation& from = schedule.operations[path[link - 1]];
      const Operation& to = schedule.operations[path[link]];
      REQUIRE((agrees(from.end, to.start) || (shop.has(shop::kNoWait) && agrees(from.start, to.end))));
    }
  }
}

TEST_CASE("the dispatcher's queues choose as a look at every task does") {
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const shop::Shop shop = randomShop({kLayouts[seed % 6], seed % 6 < 3 ? 18 : 8, 3}, random);
    // Elsewhere the slow dispatcher's own rounding would decide ties.
    if (shop.timeGrid().ticksPerUnit != 1) continue;
    for (int id = 0; id <= static_cast<int>(shop::RuleId::Atc); ++id) {
      CAPTURE(id);
      const shop::Rule rule = shop::ruleFor(shop, static_cast<shop::RuleId>(id));
      Context context({}, {});
      REQUIRE(shop::dispatched(shop, context, rule) == slowlyDispatched(shop, rule));
    }
  }
}

TEST_CASE("a job that ends on its due date is on time, also after rounding") {
  for (const double unit : {0.1, 1.0 / 3, 1e9 / 7}) {
    shop::Shop shop = shopOfTimes(shop::Layout::SingleMachine, 1, std::vector<double>(1000, unit));
    shop.goal = shop::Goal::LateJobs;
    for (int job = 0; job < 1000; ++job)
      shop.jobs[job].due = unit == 0.1 ? (job + 1) / 10.0 : (job + 1) * unit;
    shop.finish();
    CHECK(shop::objectiveOf(shop, inputOrder(1000)) == 0);
    shop.jobs.back().due -= unit * 1e-6;
    shop.finish();
    CHECK(shop::objectiveOf(shop, inputOrder(1000)) == 1);
  }
}

TEST_CASE("wrapped jobs fill identical machines, and never run on two at once") {
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int machines = random.between(1, 4);
    const auto times = keysOf(random.between(1, 9),
                              [&](int /*job*/) { return random.below(8) / (seed % 2 == 0 ? 1 : 10.0); });
    shop::Shop shop = shopOfTimes(shop::Layout::ParallelMachines, machines, times);
    shop.preemptive = true;
    shop.finish();
    const Schedule schedule = shop::scheduleOf(shop, shop::plainPlan(shop));
    const double least = std::max(*std::max_element(times.begin(), times.end()),
                                  std::accumulate(times.begin(), times.end(), 0.0) / machines);
    REQUIRE(agrees(schedule.objective, least));
    std::vector<double> work(times.size());
    for (const Operation& piece : schedule.operations) {
      work[piece.item] += piece.end - piece.start;
      REQUIRE(piece.machine < machines);
      for (const Operation& other : schedule.operations) {
        if (&other != &piece && (other.item == piece.item || other.machine == piece.machine))
          REQUIRE((other.end <= piece.start || piece.end <= other.start));
      }
    }
    for (int job = 0; job < countOf(times); ++job) REQUIRE(agrees(work[job], times[job]));
  }
}

TEST_CASE("measures count each machine from when it is available") {
  shop::Shop shop = shopOfTimes(shop::Layout::ParallelMachines, 2, {4, 2});
  shop.setupTables = {{1, {0}, {1}}};
  shop.machines[1] = {.available = 2, .setupTable = 0};
  shop.jobs[0].release = 4;
  shop.finish();
  const shop::Plan plan{shop::placement(0, 0), shop::placement(1, 1)};
  const Schedule schedule = shop::scheduleOf(shop, plan);
  CHECK(schedule.sequence == Sequence{1, 0});
  CHECK(schedule.measures.at("mean-flow-time") == 4.5);
  CHECK(schedule.measures.at("mean-jobs-in-system") == 9.0 / 8);
  CHECK(schedule.measures.at("utilisation") == 6.0 / 14);
  CHECK(schedule.measures.at("setup-time") == 1);
  CHECK(schedule.measures.at("idle-time") == 7);
  CHECK_FALSE(schedule.measures.contains("max-lateness"));
  CHECK(shop::scheduleOf(shop, {plan[1]}).objective == 5);
}

}  // namespace schedlab::testing
