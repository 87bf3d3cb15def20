#include "models/single_machine/classic/interruptions.hpp"

#include <algorithm>
#include <queue>
#include <utility>

namespace schedlab::single_machine {

using namespace shop;

std::vector<Piece> runMostUrgent(const Shop& shop, const Sequence& jobs, double now, Urgency urgency,
                                 const TurnObserver& observer) {
  using Release = std::pair<double, int>;
  std::priority_queue<Release, std::vector<Release>, std::greater<>> coming;
  std::vector<int> waitsFor(shop.jobCount());
  for (const int job : jobs) {
    if (shop.preemptive) waitsFor[job] = countOf(shop.jobs[job].after);
    if (waitsFor[job] == 0) coming.emplace(shop.jobs[job].release, job);
  }

  std::vector<WaitingJob> queue;
  std::vector<Piece> pieces;
  int arrivals = 0;
  while (!queue.empty() || !coming.empty()) {
    if (queue.empty()) now = std::max(now, coming.top().first);
    for (; !coming.empty() && coming.top().first <= now; coming.pop()) {
      const Job& job = shop.jobs[coming.top().second];
      queue.push_back(
          {urgency == Urgency::DueDate ? job.due : job.work, arrivals++, coming.top().second, job.work});
      std::push_heap(queue.begin(), queue.end(), std::greater<>());
    }

    WaitingJob& running = queue.front();
    const double end = shop.timeGrid().snap(now + running.left);
    const bool finishes = coming.empty() || end - coming.top().first <= shop.roundingShare() * end;
    if (pieces.empty() || pieces.back().job != running.job) pieces.push_back({running.job, 0, now});
    pieces.back().end = finishes ? end : coming.top().first;
    pieces.back().last = finishes;
    if (observer) observer(now, queue, pieces);
    now = pieces.back().end;

    running.left = shop.timeGrid().snap(end - now);
    if (urgency == Urgency::RemainingTime) running.key = std::min(running.key, running.left);
    if (!finishes) continue;
    for (const int later : shop.jobs[running.job].before)
      if (--waitsFor[later] == 0) coming.emplace(shop.jobs[later].release, later);
    std::pop_heap(queue.begin(), queue.end(), std::greater<>());
    queue.pop_back();
  }
  return pieces;
}

Sequence byCompletion(const std::vector<Piece>& pieces) {
  Sequence jobs;
  for (const Piece& piece : pieces)
    if (piece.last) jobs.push_back(piece.job);
  return jobs;
}

}  // namespace schedlab::single_machine
