#pragma once

#include <algorithm>
#include <cmath>

#include "shop/shop.hpp"

/// The eight objectives. None falls when a job ends later.
namespace schedlab::shop {

/// Whether the objective is the largest of the jobs' costs, rather than their sum.
constexpr bool takesMaximum(Goal goal) {
  return goal == Goal::Makespan || goal == Goal::MaxLateness;
}

constexpr bool readsWeights(Goal goal) {
  return goal == Goal::WeightedCompletion || goal == Goal::WeightedTardiness ||
         goal == Goal::WeightedLateJobs;
}

constexpr bool readsDueDates(Goal goal) {
  return goal != Goal::Makespan && goal != Goal::TotalCompletion && goal != Goal::WeightedCompletion;
}

constexpr bool countsLateJobs(Goal goal) {
  return goal == Goal::LateJobs || goal == Goal::WeightedLateJobs;
}

/// The job's weight as the objective sees it.
inline double weightIn(const Shop& shop, int job) {
  return readsWeights(shop.goal) ? shop.jobs[job].weight : 1;
}

/// The objective, without its weights if they are all equal and so change no order.
inline Goal simplestGoal(const Shop& shop) {
  const auto differs = [&](const Job& job) { return job.weight != shop.jobs[0].weight; };
  if (!readsWeights(shop.goal) || std::any_of(shop.jobs.begin(), shop.jobs.end(), differs)) return shop.goal;
  if (shop.goal == Goal::WeightedCompletion) return Goal::TotalCompletion;
  return shop.goal == Goal::WeightedTardiness ? Goal::TotalTardiness : Goal::LateJobs;
}

/// Zero if only rounding parts the two, and minus infinity without a due date.
inline double lateness(const Shop& shop, int job, double completion) {
  const double late = shop.timeGrid().snap(completion - shop.jobs[job].due);
  return std::abs(late) <= shop.roundingShare() * completion ? 0 : late;
}

inline double jobCost(const Shop& shop, int job, double completion) {
  switch (shop.goal) {
    case Goal::Makespan:
    case Goal::TotalCompletion:
      return completion;
    case Goal::WeightedCompletion:
      return shop.jobs[job].weight * completion;
    case Goal::MaxLateness:
      return lateness(shop, job, completion);
    case Goal::TotalTardiness:
    case Goal::WeightedTardiness:
      return weightIn(shop, job) * std::max(0.0, lateness(shop, job, completion));
    default:
      return lateness(shop, job, completion) > 0 ? weightIn(shop, job) : 0;
  }
}

/// The cost of no jobs.
constexpr double noCost(Goal goal) {
  return goal == Goal::MaxLateness ? -kInfinity : 0;
}

/// The cost of two sets of jobs together.
constexpr double joined(Goal goal, double first, double second) {
  return takesMaximum(goal) ? std::max(first, second) : first + second;
}

}  // namespace schedlab::shop
