#pragma once

#include <array>
#include <cstdlib>

#include "common/random.hpp"
#include "shop/goal.hpp"

namespace schedlab::testing {

constexpr std::array kLayouts{shop::Layout::SingleMachine,    shop::Layout::FlowShop,
                              shop::Layout::ParallelMachines, shop::Layout::FlexibleFlowShop,
                              shop::Layout::JobShop,          shop::Layout::OpenShop};

/// `SHOP_TRIALS=20` makes a run twenty times as thorough.
inline int shopTrials(int usual) {
  const char* factor = std::getenv("SHOP_TRIALS");
  return usual * (factor != nullptr ? std::atoi(factor) : 1);
}

struct ShopRecipe {
  shop::Layout layout = shop::Layout::JobShop;
  int jobs = 3;
  int stations = 2;
  /// Zeros, ties, decimals, skipped stations, second visits, zero weights and negative due dates.
  bool awkward = true;
};

/// A shop with a random objective and a random mix of features.
inline shop::Shop randomShop(const ShopRecipe& recipe, Random& random) {
  using namespace shop;
  const auto chance = [&](int percent) { return random.below(100) < percent; };
  const auto odd = [&](int percent) { return recipe.awkward && chance(percent); };
  const Layout layout = recipe.layout;
  const int longest = odd(60) ? random.between(1, 6) : 99;
  const double divisor = odd(25) ? 10 : odd(10) ? 3 : 1;
  const auto upTo = [&](int most) {
    return random.between(recipe.awkward ? 0 : 1, std::max(most, 1)) / divisor;
  };

  Shop shop;
  shop.layout = layout;
  shop.goal = static_cast<Goal>(random.below(8));
  shop.preemptive = layout == Layout::SingleMachine && chance(25);
  if (layout == Layout::FlowShop) shop.buffers = static_cast<Buffers>(random.below(3));
  if (!shop.preemptive && chance(40))
    shop.learning = {static_cast<Curve>(random.below(3)), odd(30) ? -1.5 : -0.2, chance(50) ? 0.6 : 0};
  const bool setups = !shop.preemptive && chance(40);
  const bool sharedFamilies = chance(40);
  const int families = sharedFamilies ? 3 : recipe.jobs;
  const int longestSetup = odd(40) ? 3 * longest : longest / 2;
  for (int table = 0; setups && table < 2; ++table) {
    SetupTable& made = shop.setupTables.emplace_back(SetupTable{families});
    for (int cell = 0; cell < families * families; ++cell)
      made.times.push_back((cell % (families + 1) == 0 && !odd(30)) || odd(30) ? 0 : upTo(longestSetup));
    if (chance(50)) made.first = keysOf(families, [&](int /*family*/) { return upTo(longestSetup); });
  }

  const bool identical = layout == Layout::ParallelMachines && chance(50);
  const bool copies = layout == Layout::FlexibleFlowShop || (layout == Layout::JobShop && chance(30));
  const bool options = layout == Layout::JobShop && chance(40);
  const int stations = layout == Layout::SingleMachine || identical ? 1 : recipe.stations;
  const bool late = chance(30);
  const auto table = [&] { return !setups || odd(20) ? kNone : random.below(2); };
  for (int station = 0; station < stations; ++station) {
    const int count = identical ? recipe.stations : copies ? random.between(1, recipe.awkward ? 2 : 3) : 1;
    shop.addStation(count, late ? upTo(longest) : 0, table());
  }
  if (identical && chance(30)) shop.machines.back() = {0, upTo(longest), table()};

  const bool parallel = layout == Layout::ParallelMachines;
  const int steps = parallel ? 1 : stations;
  const int span =
      parallel ? longest * recipe.jobs / recipe.stations / 2 : longest * (recipe.jobs + steps - 1) / 2;
  const bool releases = chance(40);
  const bool precedence = layout != Layout::FlowShop && chance(25);
  Sequence rank = inputOrder(recipe.jobs);
  random.shuffle(rank);
  for (int index = 0; index < recipe.jobs; ++index) {
    Job job{.release = releases ? upTo(span / 2) : 0, .weight = upTo(9)};
    if (index == 0 || !odd(15)) job.due = upTo(span * 3 / 4) + (odd(15) ? -longest : span / 4) / divisor;
    for (int other = 0; precedence && other < recipe.jobs; ++other)
      if (rank[other] < rank[index] && chance(150 / recipe.jobs)) job.after.push_back(other);
    shop.addJob(job);
    const int family = sharedFamilies ? random.below(families) : index;
    Sequence route = inputOrder(stations);
    if (layout == Layout::JobShop || parallel) random.shuffle(route);
    for (int step = 0; step < steps; ++step) {
      const bool first = shop.jobs.back().taskCount() == 0;
      if (!shop.sequenced() && !(first && step == steps - 1) && odd(15)) continue;
      const bool routed = layout == Layout::JobShop;
      shop.addTask(routed ? shop.jobs.back().taskCount() : step,
                   routed && odd(15) ? random.below(families) : family);
      shop.addOption(routed && odd(25) ? random.below(stations) : route[step], upTo(longest));
      for (int other = 1; other < stations; ++other)
        if (parallel ? !odd(25) : options && chance(100 / stations))
          shop.addOption(route[(step + other) % stations], upTo(longest));
    }
  }
  shop.finish();
  return shop;
}

}  // namespace schedlab::testing
