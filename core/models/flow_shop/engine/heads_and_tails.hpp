#pragma once

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "models/flow_shop/engine/row_extender.hpp"

namespace schedlab::flow_shop {

/// A sequence with the tables of Taillard (1990), which price all insertions of a job in O(nm).
/// Rows are computed when asked for, and a change keeps those on either side of it.
template <class T>
class HeadsAndTails {
 public:
  explicit HeadsAndTails(const TimeTable<T>& times)
      : times_(times), machines_(times.machineCount()), extender_(times) {
    for (auto& table : tables_) table.resize((times.jobCount() + 1) * stride());
  }

  const Sequence& sequence() const { return sequence_; }
  int size() const { return countOf(sequence_); }

  /// The job that has `index` jobs between it and that side.
  int jobAt(int index, Side side) const {
    return sequence_[side == Side::Front ? index : size() - 1 - index];
  }

  void assign(const Sequence& sequence) {
    const auto front =
        std::mismatch(sequence.begin(), sequence.end(), sequence_.begin(), sequence_.end()).first;
    const auto back =
        std::mismatch(sequence.rbegin(), sequence.rend(), sequence_.rbegin(), sequence_.rend()).first;
    keep(static_cast<int>(front - sequence.begin()), static_cast<int>(back - sequence.rbegin()));
    sequence_ = sequence;
  }

  void insert(int position, int job) {
    keep(position, size() - position);
    sequence_.insert(sequence_.begin() + position, job);
  }

  int remove(int position) {
    const int job = sequence_[position];
    sequence_.erase(sequence_.begin() + position);
    keep(position, size() - position);
    return job;
  }

  /// How long the `count` jobs at that side hold each machine, in that side's order of machines.
  /// The rows for smaller counts lie before it, each a `stride` apart.
  const T* row(Side side, int count) {
    if (valid_[static_cast<int>(side)] < count) extend(side, count);
    return &tables_[static_cast<int>(side)][count * stride()];
  }
  int stride() const { return extender_.stride(); }

  T makespan() {
    const int split = std::min(valid_[0], size());
    const T* head = row(Side::Front, split);
    const T* tail = row(Side::Back, size() - split);
    T longest = 0;
    for (int i = 0; i < machines_; ++i) longest = std::max<T>(longest, head[i] + tail[machines_ - 1 - i]);
    return longest;
  }

  /// The makespan with the job inserted at each position. A value above the least may be understated,
  /// though never down to the least, unless `exactly` is set.
  [[gnu::noinline]] void priceInsertions(int job, std::vector<T>& makespans, bool exactly = false) {
    const int count = size();
    const int machines = machines_;
    const int step = stride();
    const T* head = row(Side::Front, count) - count * step;
    const T* tail = row(Side::Back, count) + machines - 1;
    const T* times = times_.of(job);
    makespans.resize(count + 1);
    Sum least = kNever<T>;
    int bottleneck = 0;
    for (int position = 0; position <= count; ++position, head += step, tail -= step) {
      // The machine that decided the last position usually rules this one out by itself.
      Sum longest = head[bottleneck] + times[bottleneck] + tail[-bottleneck];
      if (longest <= least || exactly) {
        Sum end = 0;
        for (int i = 0; i < machines; ++i) {
          end = std::max<Sum>(end, head[i]) + times[i];
          const Sum through = end + tail[-i];
          bottleneck = through > longest ? i : bottleneck;
          longest = std::max(longest, through);
        }
        least = std::min(least, longest);
      }
      makespans[position] = static_cast<T>(longest);
    }
  }

 private:
  using Sum = decltype(T{} + T{});

  void keep(int front, int back) { valid_ = {std::min(valid_[0], front), std::min(valid_[1], back)}; }

  [[gnu::noinline]] void extend(Side side, int count) {
    const int valid = std::exchange(valid_[static_cast<int>(side)], count);
    const int* first = &sequence_[side == Side::Front ? valid : size() - 1 - valid];
    const int step = side == Side::Front ? 1 : -1;
    extender_.extend(&tables_[static_cast<int>(side)][valid * stride()], side, count - valid,
                     [=](int index) { return first[index * step]; });
  }

  const TimeTable<T>& times_;
  int machines_;
  RowExtender<T> extender_;
  Sequence sequence_;
  std::array<std::vector<T>, 2> tables_;
  std::array<int, 2> valid_{};
};

}  // namespace schedlab::flow_shop
