#pragma once

/// The common due date's engine: a dynamic programme over sets of first jobs. `docs/common-due-date.md`
/// derives each cut in the names that these files use.
///
/// **What is searched.** A label is one order of a set: its work, its clock and its cost. Beams of growing
/// width extend the labels, and one that drops none that could win is a proof.
///
/// **What is relaxed.** Each job's cost becomes a line below it, so that a step depends only on the job, the
/// position and the normal time done. A path may repeat and omit jobs, and pays back a price for each use.
/// Where that bound is too weak, a second one follows the clock and the work at the corners of a box.
///
/// **Why each cut is valid.**
/// - A label goes if another of its set, or a blend of two, is no dearer at the worst slopes of the rest.
/// - A job may not come next if the time saved by swapping it with a shorter one pays for its wait.
/// - A step goes if every path through it costs at least the best sequence.
///
/// | file                                           | job                                             |
/// | ---------------------------------------------- | ----------------------------------------------- |
/// | `soonest_bound`, `window_sort`, `local_search` | a first bound, and good sequences               |
/// | `label_search`                                 | the programme, without prices and then with     |
/// | `envelope`, `slopes`                           | limits on each position, and on a delay's cost  |
/// | `sieve`, `precedence`                          | the first two cuts                              |
/// | `boxes`                                        | the states, and what can reach each             |
/// | `linear_costs`, `corner_relaxation`            | the two relaxations                             |
