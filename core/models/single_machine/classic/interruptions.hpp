#pragma once

#include <functional>
#include <vector>

#include "shop/preemption.hpp"

namespace schedlab::single_machine {

enum class Urgency { RemainingTime, DueDate };

struct WaitingJob {
  double key = 0;
  /// Ties go to the job that came first, so that none is interrupted for nothing.
  int arrival = 0;
  int job = 0;
  double left = 0;

  bool operator>(const WaitingJob& other) const {
    return key != other.key ? key > other.key : arrival > other.arrival;
  }
};

/// Hears of the queue at `now`, whose first job then ran to the end of the last piece.
using TurnObserver = std::function<void(double now, const std::vector<WaitingJob>& queue,
                                        const std::vector<shop::Piece>& pieces)>;

/// Runs the jobs from `now` on. At each release and each completion, the most urgent one takes the machine.
/// In a shop without preemption this is a relaxation, and it ignores `after` too.
std::vector<shop::Piece> runMostUrgent(const shop::Shop& shop, const Sequence& jobs, double now,
                                       Urgency urgency, const TurnObserver& observer = {});

/// The priority list that gives these pieces: the jobs in the order in which they end.
Sequence byCompletion(const std::vector<shop::Piece>& pieces);

}  // namespace schedlab::single_machine
