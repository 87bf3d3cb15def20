#include "shop/search/tabu/dense_plans.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <utility>

#include "shop/offer.hpp"

namespace schedlab::shop::tabu {

DensePlans::DensePlans(const Shop& shop, const Scale& scale, Context& context)
    : shop_(shop), context_(context) {
  for (const Job& job : shop.jobs) fresh_.push_back({scale.time(job.release)});
  for (const Machine& machine : shop.machines) fresh_.push_back({scale.time(machine.available)});
  tasks_.resize(fresh_.size());
  for (int task = 0; task < shop.taskCount() && shop.open(); ++task) {
    const Visit visit{shop.tasks[task].job, shop.jobCount() + shop.firstMachineOf(task),
                      scale.time(shop.tasks[task].shortest)};
    visits_.push_back(visit);
    for (const int party : {visit.job, visit.machine}) {
      fresh_[party].rest += visit.length;
      tasks_[party].push_back(task);
    }
  }
  for (const Party& party : fresh_) aim_ = std::max(aim_, party.free + party.rest);
}

/// Offers the tasks that can start now that the party is free.
void DensePlans::release(int party, int now) {
  for (const int task : tasks_[party]) {
    const Party& job = parties_[visits_[task].job];
    const Party& machine = parties_[visits_[task].machine];
    if (std::max(job.free, machine.free) > now || starts_[task] != kNone) continue;
    const auto urgency = static_cast<float>(job.rest + machine.rest);
    offers_.emplace_back(urgency * (1 + noise_ * static_cast<float>(context_.random().unit())), task);
  }
  context_.spend(20 + 5 * countOf(tasks_[party]));
}

void DensePlans::start(int task) {
  const Visit& visit = visits_[task];
  const int end = std::max(parties_[visit.job].free, parties_[visit.machine].free) + visit.length;
  for (const int party : {visit.job, visit.machine}) {
    Party& it = parties_[party];
    excess_ -= std::max(0, it.free + it.rest - aim_);
    it.free = end;
    it.rest -= visit.length;
    excess_ += std::max(0, it.free + it.rest - aim_);
  }
  starts_[task] = end - visit.length;
}

/// Whether the task would take the last partner that a busy party can have in time, while its own two can
/// wait.
bool DensePlans::wouldStarve(int task, int now) {
  const Visit& visit = visits_[task];
  const int canWait = aim_ - std::max(parties_[visit.job].rest, parties_[visit.machine].rest);
  for (const auto& [free, party] : busy_) {
    const int latest = std::max(free, aim_ - parties_[party].rest);
    if (latest >= now + visit.length || free > canWait || party == visit.job || party == visit.machine)
      continue;
    bool losesOne = false;
    int others = 0;
    for (const int other : tasks_[party]) {
      if (starts_[other] != kNone) continue;
      const int partner = visits_[other].job + visits_[other].machine - party;
      const bool taken = partner == visit.job || partner == visit.machine;
      losesOne |= taken;
      others += !taken && parties_[partner].free <= latest ? 1 : 0;
    }
    context_.spend(2 * countOf(tasks_[party]));
    if (losesOne && others == 0) return true;
  }
  return false;
}

/// Keeps the first entries of the plan and draws the others anew. False once the excess passes the limit.
bool DensePlans::redraw(Plan& plan, std::int64_t limit) {
  parties_ = fresh_;
  starts_.assign(visits_.size(), kNone);
  excess_ = 0;
  for (const int entry : plan) start(taskIn(entry));
  context_.spend(10 * countOf(visits_));
  constexpr double kMostNoise = 0.2;
  noise_ = static_cast<float>(kMostNoise * context_.random().unit());
  const auto wake = [&](int party) {
    busy_.emplace_back(parties_[party].free, party);
    std::push_heap(busy_.begin(), busy_.end(), std::greater());
  };
  busy_.clear();
  heldBack_.clear();
  for (int party = 0; party < countOf(parties_); ++party) wake(party);
  for (int now = 0; !busy_.empty() && excess_ <= limit;) {
    now = std::max(now, busy_.front().first);
    offers_.swap(heldBack_);
    heldBack_.clear();
    for (; !busy_.empty() && busy_.front().first <= now; busy_.pop_back()) {
      release(busy_.front().second, now);
      std::pop_heap(busy_.begin(), busy_.end(), std::greater());
    }
    std::sort(offers_.begin(), offers_.end(), std::greater());
    for (const auto& [urgency, task] : offers_) {
      const Visit& visit = visits_[task];
      // A task of no length leaves both free, and both may have offered it.
      if (starts_[task] != kNone || std::max(parties_[visit.job].free, parties_[visit.machine].free) > now)
        continue;
      if (wouldStarve(task, now)) {
        heldBack_.emplace_back(urgency, task);
        continue;
      }
      start(task);
      wake(visit.job);
      wake(visit.machine);
      plan.push_back(placement(task, visit.machine - shop_.jobCount()));
    }
  }
  return excess_ <= limit;
}

Plan DensePlans::bestOf(int count) {
  Random& random = context_.random();
  Plan best;
  Plan plan;
  std::int64_t least = std::numeric_limits<std::int64_t>::max();
  do {
    plan.assign(best.begin(), best.begin() + random.below(countOf(best) + 1));
    if (!redraw(plan, least)) continue;
    best.swap(plan);
    if (std::exchange(least, excess_) > excess_) offerPlan(shop_, context_, best);
  } while (--count > 0 && !context_.mustStop());
  return best;
}

}  // namespace schedlab::shop::tabu
