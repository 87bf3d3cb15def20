#include "models/job_shop/textbook.hpp"

#include <doctest/doctest.h>

#include "models/flow_shop/classic/profile_fitting.hpp"
#include "models/job_shop/classic/one_machine.hpp"
#include "models/open_shop/textbook.hpp"
#include "models/parallel_machines/textbook.hpp"
#include "models/single_machine/textbook.hpp"
#include "shop/classic/dispatching.hpp"
#include "shop/random_shops.hpp"
#include "shop/reference.hpp"
#include "shop/solvers.hpp"

namespace schedlab::testing {
namespace textbook {

using namespace shop;

std::vector<Solver<Shop>> methodsOf(Layout layout) {
  std::vector<Solver<Shop>> rows = layout == Layout::SingleMachine      ? single_machine::textbookSolvers()
                                   : layout == Layout::ParallelMachines ? parallel_machines::textbookSolvers()
                                   : layout == Layout::JobShop          ? job_shop::textbookSolvers()
                                   : layout == Layout::OpenShop         ? open_shop::textbookSolvers()
                                                                        : std::vector<Solver<Shop>>{};
  if (layout == Layout::FlowShop) rows.push_back({{"profile-fitting", {}, {}}, flow_shop::profileFitting});
  for (const Solver<Shop>& rule : dispatchingSolvers()) rows.push_back(rule);
  return rows;
}

std::string specialCaseOf(const Shop& shop) {
  if (std::string rule = optimalRule(shop); !rule.empty()) return rule;
  return shop.layout == Layout::SingleMachine      ? single_machine::specialCase(shop)
         : shop.layout == Layout::ParallelMachines ? parallel_machines::specialCase(shop)
         : shop.layout == Layout::JobShop          ? job_shop::specialCase(shop)
                                                   : open_shop::specialCase(shop);
}

Context contextFor(const Shop& shop, Settings settings = {}) {
  settings.options["timeLimit"] = 1e6;
  return {settings, [&shop](const Sequence& plan) { return objectiveOf(shop, plan); }};
}

double bruteForce(const Shop& shop) {
  Context context = contextFor(shop);
  return objectiveOf(shop, enumeratePlans(shop, context).sequence);
}

/// The plan must be valid, and the bound and any proof true.
Solution checkedRun(const Shop& shop, const Solver<Shop>& method, double optimum,
                    const Settings& settings = {}) {
  CAPTURE(method.info.id);
  Context context = contextFor(shop, settings);
  context.start("", resolved(method.info.options, settings.parameters));
  Solution solution = method.run(shop, context);
  const double objective = ReferenceShop(shop).objectiveOf(solution.sequence);
  REQUIRE(objective >= optimum - kHair);
  REQUIRE(context.lowerBound() <= optimum + kHair);
  if (method.info.kind == SolverKind::Exact) REQUIRE(solution.proof);
  if (solution.proof) REQUIRE(agrees(objective, optimum));
  return solution;
}

enum class Links { None, Any, Chains, Intree };

struct Theorem {
  const char* proof;
  const char* method;
  Layout layout;
  Goal goal;
  /// The features that are part of its case.
  unsigned features = 0;
  Links links = Links::None;

  /// The features that it outlives.
  unsigned survives() const {
    if (layout == Layout::SingleMachine) return (features & kLearning) != 0 ? kAvailability : kHarmless;
    return proof == std::string("spt-parallel") ? kAvailability : 0U;
  }
};

constexpr Theorem kTheorems[] = {
    {"spt", "spt", Layout::SingleMachine, Goal::TotalCompletion},
    {"spt-learning", "spt", Layout::SingleMachine, Goal::TotalCompletion, kLearning},
    {"spt-learning", "spt", Layout::SingleMachine, Goal::Makespan, kLearning},
    {"wspt", "wspt", Layout::SingleMachine, Goal::WeightedCompletion},
    {"edd", "edd", Layout::SingleMachine, Goal::MaxLateness},
    {"moore-hodgson", "moore-hodgson", Layout::SingleMachine, Goal::LateJobs},
    {"lawler", "lawler", Layout::SingleMachine, Goal::MaxLateness, kPrecedence, Links::Any},
    {"chains", "chains", Layout::SingleMachine, Goal::WeightedCompletion, kPrecedence, Links::Chains},
    {"srpt", "srpt", Layout::SingleMachine, Goal::TotalCompletion, kReleases | kPreemption},
    {"preemptive-edd", "preemptive-edd", Layout::SingleMachine, Goal::MaxLateness, kReleases | kPreemption},
    {"spt-parallel", "spt", Layout::ParallelMachines, Goal::TotalCompletion},
    {"assignment", "assignment", Layout::ParallelMachines, Goal::TotalCompletion},
    {"hu", "hu", Layout::ParallelMachines, Goal::Makespan, kPrecedence, Links::Intree},
    {"jackson", "jackson", Layout::JobShop, Goal::Makespan},
    {"lapt", "lapt", Layout::OpenShop, Goal::Makespan}};

/// A shop of the theorem's case, with zeros, ties and fractions, and with these features besides.
Shop shopFor(const Theorem& theorem, unsigned besides, Random& random) {
  const unsigned features = theorem.features | besides;
  const auto has = [&](unsigned feature) { return (features & feature) != 0; };
  const bool unrelated = theorem.proof == std::string("assignment");
  const bool parallel = theorem.layout == Layout::ParallelMachines;
  const bool single = theorem.layout == Layout::SingleMachine;
  const int count = random.between(2, single || theorem.links == Links::Intree ? 6 : 4);
  const int longest = random.below(2) == 0 ? 4 : 20;
  const double divisor = std::array{1, 1, 10, 3}[random.below(4)];
  const auto upTo = [&](int most) { return random.between(0, most) / divisor; };

  Shop shop;
  shop.layout = theorem.layout;
  shop.goal = theorem.goal;
  shop.preemptive = has(kPreemption);
  if (has(kLearning))
    shop.learning = {static_cast<Curve>(random.below(3)), -0.25 * random.between(1, 6),
                     random.below(3) * 0.3};
  if (has(kSetups))
    shop.setupTables = {
        {count, keysOf(count * count, [&](int cell) { return upTo(longest) + (cell == 1); })}};
  const bool identical = parallel && !unrelated;
  for (int station = 0; station < (single || identical ? 1 : 2); ++station)
    shop.addStation(identical ? 2 : 1, has(kAvailability) ? 1 + upTo(longest) : 0, has(kSetups) ? 0 : kNone);
  if (has(kAvailability)) shop.machines.back().available = 1 + upTo(longest);

  std::vector<Job> jobs(count);
  Sequence rank = inputOrder(count);
  random.shuffle(rank);
  for (int at = 1; at < count && has(kPrecedence); ++at) {
    if (at > 1 && random.below(4) == 0) continue;
    const int other = rank[theorem.links == Links::Chains ? at - 1 : random.below(at)];
    if (theorem.links == Links::Intree) {
      jobs[other].after.push_back(rank[at]);
    } else {
      jobs[rank[at]].after.push_back(other);
    }
  }
  const double unit = upTo(3);
  for (int index = 0; index < count; ++index) {
    Job& job = jobs[index];
    job.weight = upTo(5);
    if (has(kReleases)) job.release = upTo(longest * count / 2) + (index == 0);
    if (index == 0 || random.below(8) > 0) job.due = upTo(longest * count / 2) - 1;
    shop.addJob(job);
    const int steps = single || parallel || random.below(4) == 0 ? 1 : 2;
    const int first = random.below(shop.stationCount());
    for (int step = 0; step < steps; ++step) {
      const int station = !shop.open() ? random.below(shop.stationCount()) : steps == 1 ? first : step;
      shop.addTask(shop.open() ? station : step, index);
      shop.addOption(station, theorem.links == Links::Intree ? unit : upTo(longest));
      if (unrelated && index > 0) shop.addOption(1 - station, upTo(longest));
    }
  }
  shop.finish();
  return shop;
}

}  // namespace textbook

TEST_CASE("each theorem is found and named in its case, and with one feature more only if that is harmless") {
  using namespace textbook;
  for (const Theorem& theorem : kTheorems) {
    const std::vector<Solver<Shop>> methods = methodsOf(theorem.layout);
    const Solver<Shop>& method = *std::find_if(
        methods.begin(), methods.end(), [&](const auto& row) { return row.info.id == theorem.method; });
    for (int seed = 0; seed < shopTrials(18); ++seed) {
      CAPTURE(std::string(theorem.proof));
      CAPTURE(seed);
      Random random(seed);
      const Shop shop = shopFor(theorem, 0, random);
      REQUIRE(specialCaseOf(shop) == theorem.method);
      const Solution solution = checkedRun(shop, method, bruteForce(shop));
      REQUIRE(solution.proof);
      REQUIRE(solution.proof->id == theorem.proof);

      const unsigned besides =
          std::array{kReleases, kPrecedence, kAvailability, kSetups, kLearning, kPreemption}[seed % 6];
      const unsigned all = besides | theorem.features;
      const bool mayPreempt = theorem.layout == Layout::SingleMachine && (all & (kSetups | kLearning)) == 0;
      if (all == theorem.features || ((all & kPreemption) != 0 && !mayPreempt)) continue;
      const Shop wider = shopFor(theorem, besides, random);
      const std::optional<Proof> proof = checkedRun(wider, method, bruteForce(wider)).proof;
      const bool survives = (besides & theorem.survives()) != 0;
      REQUIRE((proof && proof->id == theorem.proof) == survives);
      if (survives) REQUIRE(specialCaseOf(wider) == theorem.method);
    }
  }
}

TEST_CASE("textbook methods give valid plans, true bounds and true proofs on any mix of features") {
  using namespace textbook;
  for (const Layout layout : kLayouts) {
    const std::vector<Solver<Shop>> methods = methodsOf(layout);
    for (int seed = 0; seed < shopTrials(30); ++seed) {
      CAPTURE(static_cast<int>(layout));
      CAPTURE(seed);
      Random random(seed + 2'000'000);
      const bool oneTask = layout == Layout::SingleMachine || layout == Layout::ParallelMachines;
      const Shop shop = randomShop({layout, random.between(1, oneTask ? 5 : 3), 2}, random);
      const double optimum = ReferenceShop(shop).optimum();
      for (const Solver<Shop>& method : methods) {
        if (method.applies && !method.applies(shop)) continue;
        Settings settings{.trace = seed % 6 == 0};
        if (method.info.id == "giffler-thompson") settings.parameters["rule"] = seed % 9;
        checkedRun(shop, method, optimum, settings);
      }
    }
  }
}

TEST_CASE("the branch and bound for lateness proves the optimum, with and without its heuristic") {
  using namespace textbook;
  const Solver<Shop> method = single_machine::textbookSolvers().back();
  for (int seed = 0; seed < shopTrials(60); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const unsigned besides = (seed % 3 == 0 ? kPrecedence : 0U) | (seed % 4 == 0 ? kAvailability : 0U);
    const Shop shop = shopFor({"", "", Layout::SingleMachine, Goal::MaxLateness, kReleases}, besides, random);
    const double optimum = bruteForce(shop);
    REQUIRE(method.applies(shop));
    checkedRun(shop, method, optimum, {.trace = seed % 6 == 0});
    checkedRun(shop, method, optimum, {.trace = seed % 6 == 1, .heuristics = false});
    checkedRun(shop, method, optimum, {.heuristics = false, .ceiling = optimum + 1e-6});
  }
}

TEST_CASE("shifting bottleneck solves each machine alone exactly") {
  for (int seed = 0; seed < shopTrials(100); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    std::vector<job_shop::Delivery> operations(random.between(1, 6));
    const auto upTo = [&](int most) { return 1.0 * random.between(0, most); };
    for (job_shop::Delivery& each : operations) each = {upTo(20), upTo(9), upTo(20)};
    const auto valueOf = [&](const Sequence& order) {
      double now = 0;
      double value = 0;
      for (const int at : order) {
        now = std::max(now, operations[at].head) + operations[at].time;
        value = std::max(value, now + operations[at].tail);
      }
      return value;
    };
    Sequence order = inputOrder(countOf(operations));
    double optimum = valueOf(order);
    while (std::next_permutation(order.begin(), order.end())) optimum = std::min(optimum, valueOf(order));
    Context context({}, {});
    const job_shop::DeliveryOrder best = job_shop::bestDeliveryOrder(operations, context);
    REQUIRE(best.exact);
    REQUIRE(best.value == optimum);
    REQUIRE(valueOf(best.order) == optimum);
  }
}

TEST_CASE("shifting bottleneck closes no cycle where jobs come back to a machine") {
  using namespace textbook;
  for (int seed = 0; seed < shopTrials(40); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Shop shop = randomShop({Layout::JobShop, 7, 5}, random);
    if (shop.flexible()) continue;
    Context context = contextFor(shop, {.trace = seed % 20 == 0});
    const Plan plan = job_shop::shiftingBottleneck(shop, context).sequence;
    REQUIRE(ReferenceShop(shop).objectiveOf(plan) >= context.lowerBound() - kHair);
  }
}

}  // namespace schedlab::testing
