#pragma once

#include <memory>

#include "common/context.hpp"
#include "shop/timeline.hpp"

namespace schedlab::shop {

/// A current plan, and random changes to it. It counts its own work.
class Moves {
 public:
  virtual ~Moves() = default;

  /// Goes to this plan, or to as near it as these moves can express.
  virtual void load(const Plan& plan) = 0;
  /// The plan in hand or a better one, and its objective.
  virtual const Plan& plan() const = 0;
  virtual double objective() const = 0;
  /// What the search minimises: the objective, with `guideCost` for each job.
  virtual double guide() const = 0;

  /// The guide of a random neighbour. Any value above `limit` may stand for one that is above it.
  virtual double propose(double limit) = 0;
  /// Goes to the neighbour last proposed, which was within its limit.
  virtual void accept() = 0;
};

/// A count of late jobs is flat almost everywhere, so the guide also likes the others to end early.
class Guide {
 public:
  explicit Guide(const Shop& shop) : shop_(shop) {
    double work = 0;
    double weight = 0;
    for (int job = 0; job < shop.jobCount(); ++job) {
      work += shop.jobs[job].work + shop.jobs[job].release;
      weight += weightIn(shop, job);
    }
    if (countsLateJobs(shop.goal) && work > 0) tilt_ = 0.3 * weight / shop.jobCount() / work;
  }

  double with(double guide, int job, double completion) const {
    const double cost = jobCost(shop_, job, completion);
    return joined(shop_.goal, guide, cost == 0 ? tilt_ * completion : cost);
  }

 private:
  const Shop& shop_;
  double tilt_ = 0;
};

/// A place near `from` more often than far from it, and never `from` itself. Needs two places.
inline int placeNear(int from, int count, Random& random) {
  int reach = 2;
  while (reach < count && random.below(5) > 0) reach *= 2;
  const int to = random.between(std::max(0, from - reach), std::min(count - 1, from + reach) - 1);
  return to < from ? to : to + 1;
}

/// Moves one job in a list of two or more, or swaps two. Returns the first place that changed.
inline int changeList(Sequence& list, Random& random) {
  const int from = random.below(countOf(list));
  const int to = placeNear(from, countOf(list), random);
  if (random.below(3) == 0) {
    std::swap(list[from], list[to]);
  } else {
    relocate(list, from, to);
  }
  return std::min(from, to);
}

/// Moves and swaps of jobs in a sequence, without preemption.
std::unique_ptr<Moves> makeSequenceMoves(const Shop& shop, Context& context);
/// Moves of the tasks that hold up a costly job, along their machine or to another.
std::unique_ptr<Moves> makePlanMoves(const Shop& shop, Context& context);
/// Moves in a priority list of jobs, which is dispatched, or run with preemption.
std::unique_ptr<Moves> makePriorityMoves(const Shop& shop, Context& context);
/// Moves in the order in which whole jobs are booked into the machines' gaps.
std::unique_ptr<Moves> makeBookingMoves(const Shop& shop, Context& context);

}  // namespace schedlab::shop
