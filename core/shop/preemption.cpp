#include "shop/preemption.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

namespace schedlab::shop {
namespace {

template <class T>
using LeastFirst = std::priority_queue<T, std::vector<T>, std::greater<>>;

std::vector<Piece> piecesByPriority(const Shop& shop, const Sequence& list) {
  const Grid& grid = shop.timeGrid();
  std::vector<int> rankOf(shop.jobCount(), kNone);
  std::vector<int> waitsFor(list.size());
  std::vector<double> left(list.size());
  LeastFirst<std::pair<double, int>> coming;
  LeastFirst<int> ready;
  for (int rank = 0; rank < countOf(list); ++rank) {
    const Job& job = shop.jobs[list[rank]];
    rankOf[list[rank]] = rank;
    waitsFor[rank] = countOf(job.after);
    left[rank] = job.work;
    if (job.after.empty()) coming.emplace(job.release, rank);
  }

  std::vector<Piece> pieces;
  pieces.reserve(list.size());
  double now = shop.machines[0].available;
  while (!ready.empty() || !coming.empty()) {
    if (ready.empty()) now = std::max(now, coming.top().first);
    for (; !coming.empty() && coming.top().first <= now; coming.pop()) ready.push(coming.top().second);
    const int rank = ready.top();
    const int job = list[rank];
    const double end = grid.snap(now + left[rank]);
    // A job is not put off for a sliver that only rounding has left.
    const bool last = coming.empty() || end - coming.top().first <= shop.roundingShare() * end;
    if (pieces.empty() || pieces.back().job != job) pieces.push_back({job, 0, now});
    now = last ? end : coming.top().first;
    pieces.back().end = now;
    pieces.back().last = last;
    left[rank] = grid.snap(end - now);
    if (!last) continue;
    ready.pop();
    for (const int later : shop.jobs[job].before) {
      if (rankOf[later] != kNone && --waitsFor[rankOf[later]] == 0)
        coming.emplace(shop.jobs[later].release, rankOf[later]);
    }
  }
  return pieces;
}

std::vector<Piece> wrappedPieces(const Shop& shop, const Plan& plan) {
  const double length = wrapLength(shop);
  const double sliver = shop.roundingShare() * length * shop.machineCount();
  std::vector<Piece> pieces;
  int machine = 0;
  double now = 0;
  for (const int entry : plan) {
    const int job = shop.tasks[taskIn(entry)].job;
    const double time = shop.jobs[job].work;
    const double over = now + time - length;
    if (over <= sliver || machine + 1 == shop.machineCount()) {
      const double end = over >= -sliver ? length : now + time;
      pieces.push_back({job, machine, now, end});
      now = end;
    } else if (now == length) {
      now = time;
      pieces.push_back({job, ++machine, 0, now});
    } else {
      const double split = std::min(over, now);
      pieces.push_back({job, machine + 1, 0, split, false});
      pieces.push_back({job, machine++, now, length});
      now = split;
    }
  }
  return pieces;
}

}  // namespace

std::vector<Piece> piecesOf(const Shop& shop, const Plan& plan) {
  return shop.sequenced() ? piecesByPriority(shop, plan) : wrappedPieces(shop, plan);
}

double wrapLength(const Shop& shop) {
  double total = 0;
  double longest = 0;
  for (const Job& job : shop.jobs) {
    total += job.work;
    longest = std::max(longest, job.work);
  }
  return std::max(longest, shop.normalGrid().snap(total) / shop.machineCount());
}

}  // namespace schedlab::shop
