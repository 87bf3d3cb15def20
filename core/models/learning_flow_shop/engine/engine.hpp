#pragma once

/// The learning flow shop's engine: a dynamic programme over sets of first jobs, under one of three bounds.
///
/// **What is searched.** A label is one order of a set: when each machine comes free, and the cost. Beams
/// find good sequences, and a run that drops no label that could win is a proof.
///
/// **What is relaxed.** The machine bound keeps one blend of the machines, which Smith's rule solves. The
/// share bound gives each job a blend of its own, and orders each pair of jobs apart from the others. For
/// two machines, a sequence is also a path through the states (stage, weight left, lag of machine 2). The
/// relaxation lets a path repeat and omit jobs, and pays back a price for each use. A sequence uses each
/// job once, so for any prices their sum plus the shortest path is a lower bound.
///
/// **Why each cut is valid.**
/// - A label goes if another of its set is no dearer even when all the weight left waits for the machine
///   on which that one is furthest behind: no later job is delayed by more.
/// - A job is no candidate if putting another before it raises no completion time.
/// - Lags and weights are rounded so that no path costs more than its sequence.
/// - An arc goes if every path through it costs more than the best sequence.
/// - A pair goes only if swapping it is strictly cheaper, so no optimal sequence has it, however the other
///   rules break ties.
///
/// | file                                            | job                                              |
/// | ----------------------------------------------- | ------------------------------------------------ |
/// | `local_search`                                  | the first good sequence                          |
/// | `label_dp`, `machine_bound`, `candidates`       | the programme for any number of machines         |
/// | `share_search`, `share_bound`, `share_tuner`    | the same with a blend for each job               |
/// | `ration`                                        | the best bound that the time allows              |
/// | `lagrangian`, `first_guess`                     | rounds of tuning, searching and pruning          |
/// | `pricing`, `metric_tuner`, `path_sampler`       | prices, from samples of nearly shortest paths    |
/// | `grid`, `network`, `pair_rule`                  | the states, the arcs, and which may follow which |
/// | `relaxation`, `relaxation_pruning`, `lag_table` | shortest paths, and the arcs that they rule out  |
/// | `rivals`                                        | no job again after only one other                |
/// | `guided_search`, `table_bound`, `grid_walk`     | the programme under the relaxation's tables      |
///
/// The margins below depend on each other. Those of the grid are in its units.
namespace schedlab::learning_flow_shop::margins {

/// At the flat stage no time or weight has more steps than these, and no grid has more jobs.
constexpr int kMostTimeSteps = 25'000;
constexpr int kMostWeightSteps = 250;
constexpr int kMostJobs = 500;

/// The error of a division. A time or weight this close to a whole number counts as whole, and two lags
/// this close count as equal. It covers ten roundings of a pair's lag, which is below three longest times.
constexpr double kSnap = 1e-10;
static_assert(3 * kMostTimeSteps * 0x1p-53 * 10 < kSnap);

/// One rounding in the tables of floats. Each bound is lowered by n + 10 of these, as shares of the cost.
/// That also covers snapping, which raises only numbers near 1 or above, and so a cost by a share of at
/// most `kSnap` for the times and as much for the weights.
constexpr double kTableRounding = 0x1p-24;
static_assert(2 * kSnap < kTableRounding / 100);

/// What a swap must save to rule out a pair. With its four snapped times and its own comparison, the swap
/// may truly leave five `kSnap` more lag, for which all the weight that is left would wait.
constexpr double kLeastSaving = 1e-2;
static_assert(5 * kSnap * kMostWeightSteps * kMostJobs < kLeastSaving / 100);

/// Neither grids nor shares can resolve the late positions of a curve that falls below this.
constexpr double kLeastFactor = 0.01;

/// A step of the shares takes n² m operations, which pays only up to these sizes.
constexpr int kMostSharingJobs = 64;
constexpr int kMostSharedMachines = 32;

/// What a cut is lowered by, as a share of itself. It is a sum of products in single precision, none of them
/// negative, and each passes fewer than 2 n + 2 m + 20 roundings from the instance to the total. A child's
/// cut takes one such sum from another, so it needs twice that.
constexpr double shareRounding(int jobs, int machines) {
  return 2 * kTableRounding * (2 * jobs + 2 * machines + 20);
}

/// Numbers too small for single precision are off by up to 2⁻¹⁴⁹ each instead. A cut is also lowered by this
/// share of the total time times the total weight, which covers n² m of those at the steepest curve.
constexpr double kUnderflow = 1e-30;
static_assert(0x1p-149 * kMostSharingJobs * kMostSharingJobs * kMostSharedMachines / kLeastFactor <
              kUnderflow / 100);

}  // namespace schedlab::learning_flow_shop::margins
