#include "shop/exact/clause_learning/edge_finder.hpp"

#include <algorithm>
#include <limits>

#include "common/lanes.hpp"

namespace schedlab::shop::clauses {
namespace {

constexpr int kLongAgo = std::numeric_limits<int>::min() / 2;

}  // namespace

void EdgeFinder::add(const std::vector<Visit>& visits) {
  if (visits.size() < 3) return;
  Resource& resource = resources_.emplace_back();
  for (const Visit& visit : visits) {
    resource.forwards.push_back({visit.start, visit.length, 0});
    resource.backwards.push_back({opposite(visit.start), visit.length, visit.length});
  }
  loads_.resize(std::max(loads_.size(), visits.size()));
}

void EdgeFinder::finish(const Trail& trail) {
  resourcesOf_.assign(trail.sideCount(), -1);
  for (int index = 0; index < countOf(resources_); ++index) {
    for (const Window& window : resources_[index].forwards)
      resourcesOf_[resourcesOf_[window.start] < 0 ? window.start : opposite(window.start)] = index;
    resources_[index].stale = true;
    queue_.push_back(index);
  }
}

void EdgeFinder::rewind(int size) {
  next_ = std::min(next_, size);
  for (const int index : queue_) resources_[index].stale = false;
  queue_.clear();
}

bool EdgeFinder::propagate(Trail& trail, Work& work) {
  for (; next_ < trail.size(); ++next_) {
    for (const int index : {resourcesOf_[trail[next_].side], resourcesOf_[opposite(trail[next_].side)]}) {
      if (index < 0 || resources_[index].stale) continue;
      resources_[index].stale = true;
      queue_.push_back(index);
    }
  }
  while (!queue_.empty() && next_ == trail.size()) {
    Resource& resource = resources_[queue_.front()];
    queue_.erase(queue_.begin());
    resource.stale = false;
    if (!sweep(trail, resource.forwards, work) || !sweep(trail, resource.backwards, work)) return false;
  }
  return true;
}

/// Tries each latest end as the end of a set, four at a time, and leaves the rare finding to `deduce`.
[[gnu::noinline]] bool EdgeFinder::sweep(Trail& trail, std::vector<Window>& windows, Work& work) {
  using Lanes = lanes::Vector<int>;
  const int count = countOf(windows);
  for (int index = 0; index < count; ++index) {
    Window window = windows[index];
    window.from = trail.least(window.start) - window.shift;
    window.until = trail.most(window.start) - window.shift + window.length;
    int at = index;
    for (; at > 0 && windows[at - 1].from > window.from; --at) windows[at] = windows[at - 1];
    windows[at] = window;
  }
  work += count * (4 + count / 3);
  for (int first = 0; first < count; first += 4) {
    Lanes until;
    for (int lane = 0; lane < 4; ++lane) until[lane] = windows[std::min(first + lane, count - 1)].until;
    // The earliest ends of the set alone, and with any one outsider that could still start before the set
    // ends.
    auto end = lanes::splat<Lanes>(kLongAgo);
    Lanes endWithOne = end;
    for (const Window& window : windows) {
      const Lanes inside = window.until <= until;
      const Lanes joined = lanes::max(end, lanes::splat<Lanes>(window.from)) + window.length;
      const Lanes counts = inside | (window.from + window.length <= until);
      endWithOne = lanes::max<Lanes>(endWithOne + (inside & window.length), counts ? joined : end);
      end = inside ? joined : end;
    }
    const Lanes overflows = endWithOne > until;
    if ((overflows[0] | overflows[1] | overflows[2] | overflows[3]) == 0) continue;
    for (int lane = 0; lane < std::min(4, count - first); ++lane) {
      if (overflows[lane] == 0) continue;
      work += 4 * count;
      if (!deduce(trail, windows, until[lane])) return false;
    }
  }
  return true;
}

/// Lists the set's windows from `first` on, widened to these two times.
void EdgeFinder::listWithin(const std::vector<Window>& windows, int first, int until, int earliest,
                            int latest) {
  for (int index = first; index < countOf(windows); ++index) {
    const Window& window = windows[index];
    if (window.until > until) continue;
    reasons_.push_back({window.start, earliest + window.shift});
    reasons_.push_back(atMost(window.start, latest - window.length + window.shift));
  }
}

bool EdgeFinder::deduce(Trail& trail, const std::vector<Window>& windows, int until) {
  const int count = countOf(windows);
  // `loads_[k]` is the work of the set's members from k on.
  int load = 0;
  int end = kLongAgo;
  int endsLast = 0;
  for (int index = count - 1; index >= 0; --index) {
    const Window& window = windows[index];
    if (window.until <= until) {
      load += window.length;
      if (window.from + load > until) {
        reasons_.clear();
        const int spare = window.from + load - until - 1;
        listWithin(windows, index, until, window.from - spare / 2, until + spare - spare / 2);
        return trail.raise({opposite(kAlways)}, trail.listed(reasons_));
      }
      if (window.from + load > end) {
        end = window.from + load;
        endsLast = index;
      }
    }
    loads_[index] = load;
  }
  int opener = -1;
  const auto endFrom = [&](int index) { return windows[index].from + loads_[index]; };
  for (int index = 0; index < count; ++index) {
    const Window& window = windows[index];
    if (window.until <= until) {
      if (opener < 0 || endFrom(index) >= endFrom(opener)) opener = index;
      continue;
    }
    if (end <= trail.least(window.start) - window.shift) continue;
    int first = index;
    if (endFrom(index) + window.length <= until) first = opener;
    if (first < 0 || endFrom(first) + window.length <= until || endsLast < first) continue;
    // With the set from `first` on it would end after all their deadlines, so it is the last of them.
    reasons_.clear();
    reasons_.push_back({window.start, windows[first].from + window.shift});
    listWithin(windows, first, until, windows[first].from, endFrom(first) + window.length - 1);
    for (int member = endsLast; member < count && endsLast > first; ++member) {
      if (windows[member].until <= until)
        reasons_.push_back({windows[member].start, windows[endsLast].from + windows[member].shift});
    }
    if (!trail.raise({window.start, end + window.shift}, trail.listed(reasons_))) return false;
  }
  return true;
}

}  // namespace schedlab::shop::clauses
