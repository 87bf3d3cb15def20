#pragma once

/// The engine for batches with due dates: a Lagrangian bound that is tightened until it meets the best
/// sequence. `docs/batch-tardiness.md` gives the rules and the rounding margins.
///
/// **What is relaxed.** A batch's cost depends only on the units done at its end, so a sequence is a path
/// from no units to all. A path may repeat and omit batches, and pays back a price for each use. Neighbours
/// must then obey the dominance rules, and at last chosen batches must appear exactly once.
///
/// **Why each cut is valid.**
/// - One optimal order obeys all the dominance rules at once, which need only a rising clock.
/// - A step goes if it lies on no path shorter than the best sequence.
/// - A coarse grid rounds sizes up and counts back from the end, so that no batch ends too late.
///
/// | file                                | job                                                       |
/// | ----------------------------------- | --------------------------------------------------------- |
/// | `special_cases`                     | the instances that sorting or an assignment solves        |
/// | `quick_start`, `apparent_cost`      | first sequences                                           |
/// | `dynasearch`, `descent`, `timeline` | better ones                                               |
/// | `level_bound`, `dominance`          | a bound that needs no table, and the rules                |
/// | `grid`, `path_repair`               | the first relaxation, and sequences from its paths        |
/// | `search/network`, `search/pricing`  | the second, and the prices of both                        |
/// | `prefix_search`                     | a programme over sets, where the network does not fit     |
/// | `lagrangian`                        | the stages in turn                                        |
