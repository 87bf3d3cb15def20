#include "shop/search/tuned/packing_tree.hpp"

#include <cmath>
#include <utility>

#include "shop/offer.hpp"

namespace schedlab::shop {
namespace {

/// The prices of the jobs that are left add up to this.
constexpr double kAllPrices = 1 << 28;
/// How often the prices move before it branches.
constexpr int kRootSteps = 300;
constexpr int kNodeSteps = 30;

}  // namespace

PackingTree::PackingTree(const Shop& shop, Context& context, std::shared_ptr<const Loads> loads,
                         double knapsackBytes)
    : shop_(shop),
      context_(context),
      loads_(std::move(loads)),
      knapsackCells_(static_cast<int>(knapsackBytes / 4)),
      rooms_(shop.machineCount()) {}

void PackingTree::aimAt(double makespan) {
  const Loads& loads = *loads_;
  target_ = makespan;
  options_.clear();
  trail_.clear();
  for (int machine = 0; machine < loads.machineCount(); ++machine) {
    rooms_[machine] = loads.room(machine, makespan);
    for (int job = 0; job < loads.jobCount(); ++job)
      if (loads.time(job, machine) <= rooms_[machine])
        options_.push_back({job, machine, loads.time(job, machine)});
  }
  machineOf_.assign(loads.jobCount(), kNone);
  prices_ = keysOf(loads.jobCount(), [&](int job) { return loads.leastCost(job); });
  direction_.assign(loads.jobCount(), 0);
  stepsLeft_ = kRootSteps;
  work_ += Work{5} * loads.jobCount() * loads.machineCount();
}

bool PackingTree::live(const Option& option) const {
  return option.open && machineOf_[option.job] == kNone && option.time <= rooms_[option.machine];
}

void PackingTree::close(int option) {
  options_[option].open = false;
  trail_.push_back({Change::kClosed, option});
}

void PackingTree::take(int option, Change::Kind kind) {
  const Option& it = options_[option];
  machineOf_[it.job] = it.machine;
  rooms_[it.machine] -= it.time;
  trail_.push_back({kind, option});
}

bool PackingTree::propagate() {
  takers_.assign(machineOf_.size(), 0);
  taker_.resize(machineOf_.size());
  for (int option = 0; option < countOf(options_); ++option) {
    if (!live(options_[option])) continue;
    ++takers_[options_[option].job];
    taker_[options_[option].job] = option;
  }
  for (int job = 0; job < countOf(machineOf_); ++job) {
    if (machineOf_[job] != kNone || takers_[job] > 1) continue;
    if (takers_[job] == 0 || !live(options_[taker_[job]])) return false;
    take(taker_[job], Change::kTaken);
  }
  return true;
}

void PackingTree::scalePrices() {
  double total = 0;
  for (int job = 0; job < countOf(prices_); ++job) total += machineOf_[job] == kNone ? prices_[job] : 0;
  const double factor = total > 0 ? kAllPrices / total : 1;
  // Those of the placed jobs keep step, for when they are free again. None is 0, so that any job is worth
  // taking.
  for (double& price : prices_) price = std::clamp(price * factor, 1.0, 1e30);
}

std::int64_t PackingTree::relax() {
  const auto priceOf = [&](int option) { return static_cast<std::int32_t>(prices_[options_[option].job]); };
  live_.clear();
  for (int option = 0; option < countOf(options_); ++option)
    if (live(options_[option])) live_.push_back(option);
  losses_.resize(live_.size());
  takers_.assign(machineOf_.size(), 0);
  std::int64_t surplus = 0;
  for (int job = 0; job < countOf(prices_); ++job)
    if (machineOf_[job] == kNone) surplus -= static_cast<std::int32_t>(prices_[job]);

  const int mostCells = std::clamp(knapsackCells_ / (countOf(live_) + 1), 8, 2048);
  for (int first = 0, end = 0; first < countOf(live_); first = end) {
    const int machine = options_[live_[first]].machine;
    while (end < countOf(live_) && options_[live_[end]].machine == machine) ++end;
    // Times and room are both rounded down to the grain, so whatever fitted still fits.
    const std::int64_t grain = static_cast<std::int64_t>(rooms_[machine]) / mostCells + 1;
    const auto inGrains = [&](double time) {
      const auto ticks = static_cast<std::int64_t>(time);
      return static_cast<int>(grain == 1 ? ticks : ticks / grain);
    };
    knapsack_.start(inGrains(rooms_[machine]), end - first);
    for (int at = first; at < end; ++at)
      knapsack_.add(inGrains(options_[live_[at]].time), priceOf(live_[at]));
    surplus += knapsack_.best();
    for (int at = first; at < end; ++at) {
      losses_[at] =
          std::int64_t{knapsack_.best()} - knapsack_.best(knapsack_.sizeOf(at - first)) - priceOf(live_[at]);
      options_[live_[at]].share *= 0.95F;
    }
    knapsack_.forEachChosen([&](int item) {
      Option& option = options_[live_[first + item]];
      option.share += 0.05F;
      ++takers_[option.job];
      taker_[option.job] = live_[first + item];
    });
    work_ += Work{end - first} * (25 + inGrains(rooms_[machine]) / 4);
  }
  for (int at = 0; at < countOf(live_) && surplus >= 0; ++at)
    if (losses_[at] > surplus) close(live_[at]);
  return surplus;
}

bool PackingTree::offerIfPacked() {
  for (int job = 0; job < countOf(machineOf_); ++job)
    if (machineOf_[job] == kNone && takers_[job] == 0) return false;
  Sequence machines = machineOf_;
  std::vector<double> rooms = rooms_;
  for (int job = 0; job < countOf(machines); ++job) {
    if (machines[job] != kNone) continue;
    const Option& option = options_[taker_[job]];
    machines[job] = option.machine;
    rooms[option.machine] -= option.time;
    if (rooms[option.machine] < 0) return false;
  }
  offerPlan(shop_, context_, Loads::planOf(machines));
  return true;
}

void PackingTree::movePrices(std::int64_t surplus) {
  double norm = 0;
  int count = 0;
  for (int job = 0; job < countOf(prices_); ++job) {
    direction_[job] = machineOf_[job] != kNone ? 0 : 0.7 * direction_[job] + 1 - takers_[job];
    norm += direction_[job] * direction_[job];
    count += machineOf_[job] == kNone ? 1 : 0;
  }
  const double meanPrice = kAllPrices / count;
  const double step = (std::min(static_cast<double>(surplus), meanPrice) + 0.05 * meanPrice) / (norm + 1);
  for (int job = 0; job < countOf(prices_); ++job)
    prices_[job] = std::max(prices_[job] + step * direction_[job], 1.0);
}

void PackingTree::branch() {
  // What the root has ruled out never comes back.
  if (std::none_of(trail_.begin(), trail_.end(),
                   [](Change change) { return change.kind == Change::kGuessed; })) {
    std::erase_if(options_, [&](const Option& option) { return !live(option); });
    trail_.clear();
  }
  int chosen = kNone;
  double highest = -1;
  for (int option = 0; option < countOf(options_); ++option) {
    const Option& it = options_[option];
    // A long job on which the machine is undecided.
    const double score = it.time * it.share * (1.1 - it.share);
    if (!live(it) || score <= highest) continue;
    highest = score;
    chosen = option;
  }
  if (chosen != kNone) take(chosen, Change::kGuessed);
  context_.countNode(0);
  stepsLeft_ = kNodeSteps;
}

void PackingTree::backtrack() {
  stepsLeft_ = kNodeSteps;
  while (!trail_.empty()) {
    const Change change = trail_.back();
    trail_.pop_back();
    Option& option = options_[change.option];
    option.open = true;
    if (change.kind == Change::kClosed) continue;
    machineOf_[option.job] = kNone;
    rooms_[option.machine] += option.time;
    if (change.kind == Change::kGuessed) return close(change.option);
  }
  context_.raiseBound(loads_->inUnits(target_ + 1));
  target_ = kInfinity;
}

Work PackingTree::step() {
  work_ = 100;
  const double highest = loads_->below(context_.bestObjective());
  const double lowest = loads_->inTicks(std::max(context_.lowerBound(), 0.0));
  if (target_ > highest || target_ < lowest) aimAt(std::floor((lowest + highest) / 2));
  work_ += Work{4} * countOf(options_) + Work{10} * countOf(prices_);
  std::int64_t surplus = -1;
  if (propagate()) {
    scalePrices();
    surplus = relax();
  }
  if (surplus < 0) {
    backtrack();
  } else if (!offerIfPacked()) {
    movePrices(surplus);
    if (--stepsLeft_ <= 0) branch();
  }
  return work_;
}

}  // namespace schedlab::shop
