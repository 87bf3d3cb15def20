#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "flow_shop/time_table.hpp"

namespace schedlab::flow_shop {

/// A sequence with the tables of Taillard (1990), which price all insertions of a job in O(nm).
/// Rows are computed when asked for, and a change keeps those on either side of it.
template <class T>
class HeadsAndTails {
 public:
  explicit HeadsAndTails(const TimeTable<T>& times) : times_(times), machines_(times.machineCount()) {
    for (auto& table : tables_) table.resize((times.jobCount() + 1) * machines_);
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
  /// The rows for smaller counts lie just before it.
  const T* row(Side side, int count) {
    if (valid_[static_cast<int>(side)] < count) extend(side, count);
    return &tables_[static_cast<int>(side)][count * machines_];
  }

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
    const T* head = row(Side::Front, count) - count * machines;
    const T* tail = row(Side::Back, count) + machines - 1;
    const T* times = times_.of(job);
    makespans.resize(count + 1);
    Sum least = kNever<T>;
    int bottleneck = 0;
    for (int position = 0; position <= count; ++position, head += machines, tail -= machines) {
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

  /// Two rows at a time, since each row is one long chain of dependent steps.
  [[gnu::noinline]] void extend(Side side, int count) {
    const int machines = machines_;
    int& valid = valid_[static_cast<int>(side)];
    T* from = &tables_[static_cast<int>(side)][valid * machines];
    for (; valid + 2 <= count; valid += 2, from += 2 * machines) {
      const T* first = times_.of(jobAt(valid, side), side);
      const T* second = times_.of(jobAt(valid + 1, side), side);
      T* firstRow = from + machines;
      T* secondRow = firstRow + machines;
      Sum firstEnd = 0;
      Sum secondEnd = 0;
      for (int i = 0; i < machines; ++i) {
        firstEnd = std::max<Sum>(firstEnd, from[i]) + first[i];
        secondEnd = std::max(secondEnd, firstEnd) + second[i];
        firstRow[i] = static_cast<T>(firstEnd);
        secondRow[i] = static_cast<T>(secondEnd);
      }
    }
    if (valid == count) return;
    const T* last = times_.of(jobAt(valid++, side), side);
    Sum end = 0;
    for (int i = 0; i < machines; ++i) {
      end = std::max<Sum>(end, from[i]) + last[i];
      from[machines + i] = static_cast<T>(end);
    }
  }

  const TimeTable<T>& times_;
  int machines_;
  Sequence sequence_;
  std::array<std::vector<T>, 2> tables_;
  std::array<int, 2> valid_{};
};

}  // namespace schedlab::flow_shop
