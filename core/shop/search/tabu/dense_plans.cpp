#include "shop/search/tabu/dense_plans.hpp"

#include <algorithm>
#include <functional>
#include <limits>

#include "shop/offer.hpp"

namespace schedlab::shop::tabu {

DensePlans::DensePlans(const Shop& shop, const Scale& scale, Context& context)
    : shop_(shop), context_(context) {
  for (const Job& job : shop.jobs) fresh_.push_back({scale.time(job.release)});
  for (const Machine& machine : shop.machines) fresh_.push_back({scale.time(machine.available)});
  for (int task = 0; task < shop.taskCount() && shop.open(); ++task) {
    const Visit visit{shop.tasks[task].job, shop.jobCount() + shop.firstMachineOf(task),
                      scale.time(shop.tasks[task].shortest)};
    visits_.push_back(visit);
    for (const int party : {visit.job, visit.machine}) {
      fresh_[party].rest += visit.length;
      fresh_[party].tasks.push_back(task);
    }
  }
}

/// Offers the tasks that can start now that the party is free.
void DensePlans::release(int party, int now) {
  for (const int task : parties_[party].tasks) {
    const Party& job = parties_[visits_[task].job];
    const Party& machine = parties_[visits_[task].machine];
    if (job.free > now || machine.free > now) continue;
    const auto urgency = static_cast<float>(job.rest + machine.rest);
    offers_.emplace_back(urgency * (1 + noise_ * static_cast<float>(context_.random().unit())), task);
  }
  context_.spend(20 + 5 * countOf(parties_[party].tasks));
}

/// Returns the makespan in ticks.
int DensePlans::draw(Plan& plan) {
  plan.clear();
  parties_ = fresh_;
  constexpr double kMostNoise = 0.3;
  noise_ = static_cast<float>(kMostNoise * context_.random().unit());
  const auto wake = [&](int party) {
    busy_.emplace_back(parties_[party].free, party);
    std::push_heap(busy_.begin(), busy_.end(), std::greater());
  };
  for (int party = 0; party < countOf(parties_); ++party) wake(party);
  int makespan = 0;
  while (!busy_.empty()) {
    const int now = busy_.front().first;
    offers_.clear();
    for (; !busy_.empty() && busy_.front().first == now; busy_.pop_back()) {
      release(busy_.front().second, now);
      std::pop_heap(busy_.begin(), busy_.end(), std::greater());
    }
    std::sort(offers_.begin(), offers_.end(), std::greater());
    for (const auto& [urgency, task] : offers_) {
      const Visit& visit = visits_[task];
      if (std::max(parties_[visit.job].free, parties_[visit.machine].free) > now) continue;
      // A task of no length leaves both free, and both may have offered it.
      if (std::erase(parties_[visit.job].tasks, task) == 0) continue;
      std::erase(parties_[visit.machine].tasks, task);
      for (const int party : {visit.job, visit.machine}) {
        parties_[party].free = now + visit.length;
        parties_[party].rest -= visit.length;
        wake(party);
      }
      plan.push_back(placement(task, visit.machine - shop_.jobCount()));
      makespan = std::max(makespan, now + visit.length);
    }
  }
  return makespan;
}

Plan DensePlans::bestOf(int count) {
  Plan best;
  Plan plan;
  int least = std::numeric_limits<int>::max();
  do {
    const int makespan = draw(plan);
    if (makespan >= least) continue;
    least = makespan;
    best = plan;
    offerPlan(shop_, context_, best);
  } while (--count > 0 && !context_.mustStop());
  return best;
}

}  // namespace schedlab::shop::tabu
