#include "shop/search/tabu/walk.hpp"

#include <algorithm>
#include <utility>

#include "shop/offer.hpp"

namespace schedlab::shop::tabu {

Walk::Walk(const Shop& shop, const Scale& scale, Context& context, int tenure)
    : shop_(shop),
      random_(context.random()),
      graph_(shop, scale),
      modes_(shop.taskCount()),
      context_(context),
      tabu_(kTabuSlots),
      tenure_(tenure) {
  for (int task = 0; task < shop.taskCount(); ++task) {
    keys_.push_back(static_cast<unsigned>(random_.bits()));
    if (!shop.flexible()) continue;
    shop.forEachMachine(task, [&](int machine, double time) {
      modes_[task].push_back({machine, scale.time(time)});
    });
  }
}

double Walk::modeCountOf(const Shop& shop) {
  double count = 0;
  for (int option = 0; option < shop.optionCount(); ++option)
    count += shop.stations[shop.stationOf(option)].copies();
  return count;
}

void Walk::begin(const Plan& plan) {
  graph_.load(plan);
  std::fill(tabu_.begin(), tabu_.end(), clock_ = 0);
  work_ += kTabuSlots / 8 + 20 * graph_.taskCount();
  keepBest(cost());
}

void Walk::keepBest(double cost) {
  best_ = graph_.plan();
  bestCost_ = cost;
  sinceBest_ = 0;
  work_ += 2 * graph_.taskCount();
  if (cost >= offeredCost_) return;
  offeredCost_ = cost;
  offerPlan(shop_, context_, best_);
  work_ += 10 * graph_.taskCount();
}

Plan Walk::bestInTime() {
  graph_.load(best_);
  Plan plan = best_;
  std::stable_sort(plan.begin(), plan.end(), [&](int one, int other) {
    return graph_[taskIn(one)].start() < graph_[taskIn(other)].start();
  });
  work_ += 60 * graph_.taskCount();
  return plan;
}

bool Walk::run(std::int64_t patience) {
  while (sinceBest_ < patience) {
    if (context_.countIteration(std::exchange(work_, 0))) return false;
    step();
  }
  return true;
}

void Walk::Pick::show(const Move& other, double otherCost, Random& random) {
  if (otherCost < cost) ties = 0;
  cost = otherCost;
  if (++ties == 1 || random.below(ties) == 0) move = other;
}

void Walk::forbidReturn(const Move& move) {
  constexpr int kMachineTenure = 6;
  const Graph::Node& node = graph_[move.task];
  const std::uint32_t until = clock_ + tenure_ + random_.below(tenure_ + 1);
  if (move.way == Move::kOtherMachine) {
    tabu_[slotOf(move.task, graph_.nodeOfMachine(node.machine))] =
        clock_ + kMachineTenure + random_.below(kMachineTenure);
  } else if (move.way == Move::kLater) {
    for (int passed = move.behind; passed != move.task; passed = graph_[passed].before[move.chain])
      tabu_[slotOf(move.task, passed)] = until;
  } else {
    for (int passed = node.before[move.chain]; passed != move.behind;
         passed = graph_[passed].before[move.chain])
      tabu_[slotOf(passed, move.task)] = until;
  }
}

[[gnu::noinline]] void Walk::step() {
  ++clock_;
  ++sinceBest_;
  allowed_ = forbidden_ = {};
  scan();
  const Move move = allowed_.ties > 0 ? allowed_.move : forbidden_.move;
  if (move.task == kNone) return;
  forbidReturn(move);
  work_ += 100 + graph_.make(move);
  if (const double now = cost(); now < bestCost_) keepBest(now);
}

}  // namespace schedlab::shop::tabu
