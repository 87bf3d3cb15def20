#pragma once

#include <vector>

#include "common/tolerance.hpp"

/// What a general shop is made of.
namespace schedlab::shop {

enum class Layout { SingleMachine, FlowShop, ParallelMachines, FlexibleFlowShop, JobShop, OpenShop };

enum class Goal {
  Makespan,
  TotalCompletion,
  WeightedCompletion,
  MaxLateness,
  TotalTardiness,
  WeightedTardiness,
  LateJobs,
  WeightedLateJobs
};

enum class Buffers { Unlimited, Blocking, NoWait };

/// What can break a theorem, as bits. One that changes no schedule, such as a table of zeros, is absent.
enum Feature : unsigned {
  kReleases = 1,
  kPrecedence = 2,
  kAvailability = 4,
  kSetups = 8,
  kLearning = 16,
  kBlocking = 32,
  kNoWait = 64,
  kPreemption = 128
};

/// On one machine a late start only shifts the clock, and without release dates nothing is ever interrupted.
constexpr unsigned kHarmless = kAvailability | kPreemption;

struct Job {
  double release = 0;
  /// Infinite if it is never late.
  double due = kInfinity;
  double weight = 1;
  /// The jobs that must be complete before it starts.
  std::vector<int> after{};

  // The shop fills in the rest.
  /// The jobs that name it in their `after`.
  std::vector<int> before{};
  /// Its tasks are those from `firstTask` up to `endTask`, in the order of its route.
  int firstTask = 0;
  int endTask = 0;
  /// Its normal time, at each task's shortest option.
  double work = 0;

  int taskCount() const { return endTask - firstTask; }
};

/// An operation that is still to be scheduled.
struct Task {
  int job = 0;
  /// What a plan calls it within its job.
  int step = 0;
  int family = 0;
  /// Its options are those from `firstOption` up to `endOption`, by ascending station.
  int firstOption = 0;
  int endOption = 0;
  /// Its normal time at the shortest option.
  double shortest = kInfinity;

  int optionCount() const { return endOption - firstOption; }
};

/// The machines from `firstMachine` up to `endMachine`, on all of which a task takes the same time.
/// Identical parallel machines are one station, even if they differ in `available` or in setups.
struct Station {
  int firstMachine = 0;
  int endMachine = 0;

  int copies() const { return endMachine - firstMachine; }
};

constexpr int kNone = -1;

struct Machine {
  int station = 0;
  double available = 0;
  /// An index into the shop's tables, or `kNone`.
  int setupTable = kNone;
};

struct SetupTable {
  int familyCount = 0;
  /// Row by row: from family a to family b is at `a * familyCount + b`.
  std::vector<double> times{};
  /// Before a machine's first task. Empty means zeros.
  std::vector<double> first{};
};

enum class Curve { Position, DeJong, Work };

struct Learning {
  Curve curve = Curve::Position;
  double index = 0;
  double floor = 0;

  /// The share of its normal time that a machine's task takes after `count` others of normal time `work`.
  /// It never rises with either.
  double factor(int count, double work) const;
};

}  // namespace schedlab::shop
