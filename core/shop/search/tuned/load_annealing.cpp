#include "shop/search/tuned/load_annealing.hpp"

#include <utility>

#include "shop/offer.hpp"

namespace schedlab::shop {

LoadAnnealing::LoadAnnealing(const Shop& shop, Context& context, std::shared_ptr<const Loads> loads)
    : shop_(shop),
      context_(context),
      loads_(std::move(loads)),
      cooling_(context, Rounds(context, 1e4 * shop.jobCount(), 1.5, 2e6 * shop.jobCount()), {0.05, 0.003},
               loads_->inTicks(context.bestObjective())),
      choices_(shop.jobCount()),
      machineOf_(shop.jobCount(), kNone),
      jobsOn_(shop.machineCount()),
      placeOf_(shop.jobCount()),
      work_(shop.machineCount()),
      rooms_(shop.machineCount()) {
  for (const int entry : context.best()) put(taskIn(entry), machineIn(entry));
}

void LoadAnnealing::aimAt(double makespan) {
  target_ = makespan;
  overfull_ = 0;
  for (int machine = 0; machine < countOf(rooms_); ++machine) {
    rooms_[machine] = std::max(loads_->room(machine, makespan), 0.0);
    if (work_[machine] > rooms_[machine]) ++overfull_;
  }
}

void LoadAnnealing::listChoices() {
  const Loads& loads = *loads_;
  listedFor_ = target_;
  double slack = 0;
  for (int machine = 0; machine < countOf(rooms_); ++machine) slack += loads.worth(machine) * rooms_[machine];
  for (int job = 0; job < countOf(choices_); ++job) slack -= loads.leastCost(job);
  movable_.clear();
  for (int job = 0; job < countOf(choices_); ++job) {
    const std::vector<double> costs = keysOf(countOf(rooms_), [&](int machine) {
      return loads.room(machine, target_) < loads.time(job, machine)
                 ? kInfinity
                 : loads.worth(machine) * loads.time(job, machine);
    });
    Sequence& choices = choices_[job] = ascending(costs);
    const double most = costs[choices[0]] + std::max(slack, 0.0);
    while (!choices.empty() && (costs[choices.back()] > most || costs[choices.back()] == kInfinity))
      choices.pop_back();
    if (choices.empty()) choices = {machineOf_[job]};
    if (choices.size() > 1 || choices[0] != machineOf_[job]) movable_.push_back(job);
  }
}

/// Among unrelated machines, the better ones are likelier.
int LoadAnnealing::choiceFor(int job) {
  const Sequence& choices = choices_[job];
  Random& random = context_.random();
  int rank = random.below(countOf(choices));
  if (shop_.stationCount() > 1) rank = random.below(rank + 1);
  return choices[choices[rank] == machineOf_[job] && rank + 1 < countOf(choices) ? rank + 1 : rank];
}

double LoadAnnealing::costOf(int machine, double work) const {
  constexpr double kPriceOfWork = 0.7;
  const double over = work_[machine] - rooms_[machine];
  return loads_->worth(machine) * (kPriceOfWork * work + std::max(over + work, 0.0) - std::max(over, 0.0));
}

void LoadAnnealing::put(int job, int machine) {
  const auto add = [&](int to, double work) {
    if (work_[to] > rooms_[to]) --overfull_;
    work_[to] += work;
    if (work_[to] > rooms_[to]) ++overfull_;
  };
  if (const int from = std::exchange(machineOf_[job], machine); from != kNone) {
    Sequence& jobs = jobsOn_[from];
    placeOf_[jobs[placeOf_[job]] = jobs.back()] = placeOf_[job];
    jobs.pop_back();
    add(from, -loads_->time(job, from));
  }
  placeOf_[job] = countOf(jobsOn_[machine]);
  jobsOn_[machine].push_back(job);
  add(machine, loads_->time(job, machine));
}

bool LoadAnnealing::attempt() {
  const Loads& loads = *loads_;
  Random& random = context_.random();
  const int job = movable_[random.below(countOf(movable_))];
  const int from = machineOf_[job];
  const int to = choiceFor(job);
  if (to == from) return false;
  double leaving = -loads.time(job, from);
  double arriving = loads.time(job, to);
  double change = 0;
  int other = kNone;
  int onwards = to;
  const int kind = random.below(4);
  if (kind > 0 && !jobsOn_[to].empty()) {
    other = jobsOn_[to][random.below(countOf(jobsOn_[to]))];
    onwards = kind == 1 || shop_.stationCount() == 1 ? from : choiceFor(other);
  }
  if (onwards != to) {
    const double time = loads.time(other, onwards);
    if (time > rooms_[onwards]) return false;
    arriving -= loads.time(other, to);
    if (onwards == from) {
      leaving += time;
    } else {
      change = costOf(onwards, time);
    }
  }
  change += costOf(from, leaving) + costOf(to, arriving);
  if (change > cooling_.allowance()) return false;
  put(job, to);
  if (onwards != to) put(other, onwards);
  return change > 1e-12 * target_;
}

Work LoadAnnealing::step() {
  constexpr int kMoves = 64;
  Work work = 30 * kMoves;
  if (const double target = loads_->below(context_.bestObjective()); target < target_) aimAt(target);
  int setbacks = 0;
  for (int move = 0; move < kMoves && overfull_ > 0 && !movable_.empty(); ++move)
    setbacks += attempt() ? 1 : 0;
  if (overfull_ == 0 && target_ >= 0) {
    double makespan = 0;
    for (int machine = 0; machine < countOf(work_); ++machine)
      if (!jobsOn_[machine].empty()) makespan = std::max(makespan, work_[machine] - loads_->room(machine, 0));
    best_ = machineOf_;
    aimAt(loads_->below(loads_->inUnits(makespan)));
    work += countOf(best_) + 10 * countOf(work_);
    if (target_ < loads_->inTicks(context_.lowerBound())) report();
  }
  if (cooling_.advance(kMoves, setbacks, work) && target_ < listedFor_) {
    listChoices();
    work += Work{30} * shop_.jobCount() * shop_.machineCount();
  }
  return work;
}

void LoadAnnealing::report() {
  if (!best_.empty()) offerPlan(shop_, context_, Loads::planOf(best_));
  best_.clear();
}

}  // namespace schedlab::shop
