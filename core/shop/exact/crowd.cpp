#include "shop/exact/crowd.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <tuple>

namespace schedlab::shop {

/// Ties go by the other fields, so that every library's sort gives the same order.
template <class Key>
void Crowd::sortMembers(Key key) {
  std::sort(members.begin(), members.end(), [&](const Member& first, const Member& second) {
    if (key(first) != key(second)) return key(first) < key(second);
    return std::tie(first.due, first.length, first.weight) <
           std::tie(second.due, second.length, second.weight);
  });
}

void Crowd::prepare() {
  const int count = countOf(members);
  double firstHead = kInfinity;
  double largest = 0;
  for (const Member& member : members) {
    firstHead = std::min(firstHead, member.head);
    largest = std::max({largest, member.head, std::isfinite(member.due) ? std::abs(member.due) : 0});
  }
  for (double& time : free) time = std::max(time, firstHead);
  std::sort(free.begin(), free.end());
  free.resize(std::min(countOf(free), count));
  speed_ = countOf(free);

  // The least work of k members: the shortest, and under learning the shortest at the highest factors.
  ends_.clear();
  values_.clear();
  for (const Member& member : members) ends_.push_back(factors.empty() ? member.length : member.normalTime);
  if (!huge()) std::sort(ends_.begin(), ends_.end());
  if (!factors.empty()) {
    for (const Member& member : members) values_.push_back(member.setup);
    std::sort(values_.begin(), values_.end());
    for (int rank = 0; rank < count; ++rank) ends_[rank] = ends_[rank] * factors[rank] + values_[rank];
  }
  // That work is poured over the machines like water.
  double total = free[0];
  int used = 1;
  for (double& end : ends_) {
    total += end;
    while (used < countOf(free) && free[used] * used < total) total += free[used++];
    end = total / used;
  }
  for (const Member& member : members) largest += member.length;
  rounding_ = (count + 8) * std::numeric_limits<double>::epsilon() * (largest + ends_.back());
}

void Crowd::sortDues() {
  values_.clear();
  for (const Member& member : members) values_.push_back(member.due);
  std::sort(values_.begin(), values_.end());
}

/// Earliest due date with preemption (Jackson's rule), on one machine as fast as all together.
double Crowd::fluidMaxLateness() {
  sortMembers([](const Member& member) { return member.head; });
  heap_.clear();
  double now = free[0];
  double worst = -kInfinity;
  for (int next = 0; next < countOf(members) || !heap_.empty();) {
    if (heap_.empty()) now = std::max(now, members[next].head);
    for (; next < countOf(members) && members[next].head <= now; ++next) {
      heap_.emplace_back(-members[next].due, members[next].length / speed_);
      std::push_heap(heap_.begin(), heap_.end());
    }
    std::pop_heap(heap_.begin(), heap_.end());
    auto& [minusDue, left] = heap_.back();
    if (next < countOf(members) && now + left > members[next].head) {
      left -= members[next].head - now;
      now = members[next].head;
      std::push_heap(heap_.begin(), heap_.end());
    } else {
      now += left;
      worst = std::max(worst, now + minusDue);
      heap_.pop_back();
    }
  }
  return worst;
}

double Crowd::leastMaxLateness() {
  if (huge()) {
    double latest = -kInfinity;
    for (const Member& member : members) latest = std::max(latest, member.due);
    return ends_.back() - latest - rounding_;
  }
  double worst = fluidMaxLateness();
  sortDues();
  for (int rank = 0; rank < countOf(members); ++rank) worst = std::max(worst, ends_[rank] - values_[rank]);
  return worst - rounding_;
}

/// Tardiness is at least the lateness of any subset, whose weighted completion has Smith's bound, or on
/// several machines that of Eastman, Even and Isaacs (1964).
double Crowd::linearTardiness() {
  sortMembers([](const Member& member) { return ratio(member.length, member.weight); });
  double now = free[0];
  double total = 0;
  for (const Member& member : members) {
    const double late = now + member.length * (speed_ + 1) / (2 * speed_) - member.due - rounding_;
    if (late <= -member.length / (2 * speed_)) continue;
    total += member.weight * late;
    now += member.length / speed_;
  }
  return total;
}

double Crowd::leastWeightedTardiness() {
  sortDues();
  double lightest = kInfinity;
  double total = 0;
  for (int rank = 0; rank < countOf(members); ++rank) {
    lightest = std::min(lightest, members[rank].weight);
    total += std::max(0.0, ends_[rank] - values_[rank] - rounding_);
  }
  return std::max(lightest * total, linearTardiness());
}

/// So many must be late by Moore and Hodgson's count, or by the soonest ends. They weigh at least as much
/// as the lightest.
double Crowd::leastLateWeight() {
  sortMembers([](const Member& member) { return member.due; });
  values_.clear();
  double work = 0;
  int onTime = 0;
  for (const Member& member : members) {
    const double due = member.due + 4 * rounding_;
    if (ends_[onTime] <= due) ++onTime;
    work += member.length;
    values_.push_back(member.length);
    std::push_heap(values_.begin(), values_.end());
    if (free[0] + work / speed_ <= due) continue;
    std::pop_heap(values_.begin(), values_.end());
    work -= values_.back();
    values_.pop_back();
  }
  const int late = countOf(members) - std::min(onTime, countOf(values_));
  values_.clear();
  for (const Member& member : members) values_.push_back(member.weight);
  std::sort(values_.begin(), values_.end());
  return std::accumulate(values_.begin(), values_.begin() + late, 0.0);
}

}  // namespace schedlab::shop
