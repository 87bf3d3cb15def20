#pragma once

/// The engine for batches with forgetting: dynamic programmes over sets of first batches.
///
/// **What is searched.** Each delay is charged to the batch that causes it. A charge depends only on how many
/// batches and jobs come before, so of all orders of a set only the cheapest is kept.
///
/// **What is relaxed.** A sequence is a path through the states (batches done, jobs done). A path may repeat
/// and omit batches, and pays back a price for each use.
///
/// **Why each cut is valid.**
/// - A step or a set goes if every path through it costs at least the best sequence.
/// - Two neighbours stand in their cheaper order, since swapping them changes no other charge.
/// - Batches that are just the same keep their input order, since swapping them changes nothing.
///
/// | file                             | job                                            |
/// | -------------------------------- | ---------------------------------------------- |
/// | `quickest_bound`, `local_search` | a first bound, and good sequences              |
/// | `assignments`                    | batches of equal size, as an assignment        |
/// | `charges`                        | what a batch costs behind a set                |
/// | `subset_search`                  | the programme over all sets                    |
/// | `lagrangian`                     | beams under the relaxation, then its network   |
