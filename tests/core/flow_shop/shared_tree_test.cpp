#include "common/shared_tree.hpp"

#include <doctest/doctest.h>

#include "flow_shop/shops.hpp"
#include "models/flow_shop/engine/search.hpp"
#include "models/flow_shop/evaluator.hpp"
#include "models/flow_shop/model.hpp"

namespace schedlab::flow_shop {
namespace {

struct TreeWorker {
  TreeWorker(const Instance& shop, const Settings& settings)
      : context(settings, [&](const Sequence& order) { return makespan(shop, order); }),
        tree(makeBranchAndBound(shop, context)),
        shared(*tree, context) {
    context.team().account.reset();
  }

  Context context;
  std::unique_ptr<DepthFirstTree> tree;
  SharedTree shared;
  /// What the others know it to hold.
  std::vector<TreePart> held;
};

/// Eight workers without heuristics, who work a few nodes at a time, hear of each other late, and die.
class UnrulyTeam {
 public:
  UnrulyTeam(const Instance& shop, double ceiling, Random& random)
      : shop_(shop), random_(random), settings_(testing::settingsFor("")) {
    settings_.ceiling = ceiling;
    settings_.teamSize = 8;
    for (; settings_.member < 8; ++settings_.member)
      workers_.push_back(std::make_unique<TreeWorker>(shop, settings_));
    workers_[0]->held.emplace_back();
  }

  void step() {
    auto& worker = workers_[random_.below(8)];
    Team& team = worker->context.team();
    if (worker->held.empty() && !unclaimed_.empty()) {
      const auto from = unclaimed_.begin() + random_.below(countOf(unclaimed_));
      team.dealt = worker->held = {from, unclaimed_.end()};
      unclaimed_.erase(from, unclaimed_.end());
      ++deals;
    }
    if (!best_.empty() && random_.below(4) == 0) worker->context.offer(best_);
    team.partsWanted = random_.below(2) == 0;
    worker->shared.search(random_.between(1, 600));
    if (random_.below(40) == 0) {
      unclaimed_.insert(unclaimed_.end(), worker->held.begin(), worker->held.end());
      worker = std::make_unique<TreeWorker>(shop_, settings_);
    } else if (const auto account = std::exchange(team.account, {})) {
      worker->held = account->held;
      unclaimed_.insert(unclaimed_.end(), account->given.begin(), account->given.end());
      const Sequence& own = worker->context.best();
      if (!own.empty() && makespan(shop_, own) < objective()) best_ = own;
    }
  }

  double objective() const { return best_.empty() ? kInfinity : makespan(shop_, best_); }

  double leastOpenBound() const {
    double least = kInfinity;
    for (const TreePart& part : unclaimed_) least = std::min(least, part.bound);
    for (const auto& worker : workers_) {
      for (const TreePart& part : worker->held) least = std::min(least, part.bound);
    }
    return least;
  }

  int deals = 0;

 private:
  const Instance& shop_;
  Random& random_;
  Settings settings_;
  std::vector<std::unique_ptr<TreeWorker>> workers_;
  std::vector<TreePart> unclaimed_;
  Sequence best_;
};

}  // namespace

TEST_CASE("Eight workers that split a tree, and die, lose no part of it") {
  int deals = 0;
  for (int seed = 0; seed < 80; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Times times = randomTimes(random, seed < 6 ? 8 : random.between(2, 7), random.between(3, 12));
    const Instance shop(times);
    const double optimum = optimumOf(times);
    const double justAbove = optimum + 1e-9 * std::max(1.0, optimum);
    for (const double ceiling : {kInfinity, justAbove}) {
      UnrulyTeam team(shop, ceiling, random);
      bool boundsHold = true;
      while (team.leastOpenBound() < kInfinity) {
        team.step();
        boundsHold = boundsHold && std::min(team.leastOpenBound(), team.objective()) <= justAbove;
      }
      CHECK(boundsHold);
      CHECK(testing::near(team.objective(), optimum));
      deals += team.deals;
    }
  }
  CHECK(deals > 500);
}

TEST_CASE("The endgame loses no optimum that the plain tree finds") {
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int machines = random.between(3, 34);
    const int jobs = random.between(7, machines < 6 ? 21 : 10);
    const Times times =
        wholeTimes(random, jobs, machines, 0, static_cast<int>(testing::oneOf(random, {2, 99, 300, 1200})));
    // Times this long need wider lanes, which have no endgame.
    Times stretched = times;
    for (auto& row : stretched) {
      for (double& time : row) time *= 1e5;
    }
    Settings settings = testing::settingsFor("branch-and-bound", {{"iterationLimit", 20'000}});
    const Outcome plain = model().solve(dataOf(stretched), settings);
    if (!plain.proof) continue;
    settings = testing::settingsFor("branch-and-bound");
    settings.heuristics = false;
    settings.ceiling = plain.objective / 1e5 + (seed % 3 == 0 ? 20 : 0.5);
    const Outcome outcome = model().solve(dataOf(times), settings);
    CHECK(outcome.proof.has_value());
    CHECK(outcome.objective == plain.objective / 1e5);
  }
}

}  // namespace schedlab::flow_shop
