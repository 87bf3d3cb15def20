#include "shop/search/tuned/stage_annealing.hpp"

#include "shop/offer.hpp"

namespace schedlab::shop {

StageAnnealing::StageAnnealing(const Shop& shop, Context& context, bool backwards)
    : shop_(shop),
      context_(context),
      decoder_(shop, backwards),
      cooling_(context,
               Rounds(context, 1e3 * shop.jobCount() * shop.taskCount(), 4,
                      1e5 * shop.jobCount() * shop.taskCount()),
               {0.1, 0.01}, std::abs(context.bestObjective()) + shop.jobs[0].work) {
  for (const int entry : context.best())
    if (machineIn(entry) < shop.stations[0].endMachine) order_.push_back(shop.tasks[taskIn(entry)].job);
  if (backwards) std::reverse(order_.begin(), order_.end());
}

void StageAnnealing::shake(Sequence& order) {
  Random& random = context_.random();
  const int jobs = countOf(order);
  int from = random.below(jobs);
  if (random.unit() < 0.3) {
    from = random.below(1 + random.below(std::min(jobs, 16)));
    if (random.below(2) == 0) from = jobs - 1 - from;
  }
  const int reach = random.unit() < 0.4 ? 6 : jobs;
  int to = random.between(std::max(from - reach, 0), std::min(from + reach, jobs - 1) - 1);
  if (to >= from) ++to;
  if (random.unit() < 0.5) return std::swap(order[from], order[to]);
  if (random.below(2) == 0) std::swap(from, to);
  relocate(order, from, to);
}

Work StageAnnealing::step() {
  for (int lane = 0; lane < StageDecoder::kOrders; ++lane) {
    shake(neighbours_[lane] = order_);
    decoder_.set(lane, neighbours_[lane]);
  }
  const Work work = 500 + decoder_.run();
  int chosen = 0;
  double least = kInfinity;
  for (int lane = 0; lane < StageDecoder::kOrders; ++lane) {
    const double cost = decoder_.cost(lane);
    const double guide = shop_.goal == Goal::Makespan ? cost + 3 * decoder_.meanEnd(lane) : cost;
    if (cost < bestCost_) {
      bestCost_ = cost;
      best_ = neighbours_[lane];
    }
    if (guide >= least || guide == guide_) continue;
    least = guide;
    chosen = lane;
  }
  const bool accepted = least <= guide_ + cooling_.allowance();
  cooling_.advance(1, accepted && least > guide_ ? 1 : 0, work);
  if (!accepted) return work;
  order_.swap(neighbours_[chosen]);
  guide_ = least;
  return work;
}

void StageAnnealing::report() {
  if (!best_.empty()) offerPlan(shop_, context_, decoder_.planOf(best_));
  best_.clear();
}

}  // namespace schedlab::shop
