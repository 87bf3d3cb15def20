#pragma once

#include <vector>

#include "shop/plan.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// A stretch for which a job runs without a break.
struct Piece {
  int job = 0;
  int machine = 0;
  double start = 0;
  double end = 0;
  /// Whether it completes the job.
  bool last = true;
};

/// The timing of a preemptive shop, with each job's pieces in the order of time.
///
/// On one machine, the sequence is a priority list in any order. A job whose `after` jobs are not listed
/// never runs. On parallel machines, the jobs wrap around in the plan's order (McNaughton, 1959), and
/// the machines that it names do not matter.
std::vector<Piece> piecesOf(const Shop& shop, const Plan& plan);

/// The least makespan of preemptive jobs on identical machines.
double wrapLength(const Shop& shop);

}  // namespace schedlab::shop
