#pragma once

#include <algorithm>
#include <climits>
#include <functional>
#include <vector>

#include "common/sequence.hpp"

namespace schedlab::shop {

/// A heap that finds the least key although keys drift and entries leave unannounced. It stores a floor
/// under each key, and looks at an entry only if that floor could win.
class WaitingLine {
 public:
  struct Entry {
    double key = kInfinity;
    int job = INT_MAX;
    /// Whatever tells its owner that it is still valid.
    int tag = 0;
    /// In a station's own line, the task's time there: on a large shop, looking it up misses the cache.
    double time = 0;

    bool operator>(const Entry& other) const { return key != other.key ? key > other.key : job > other.job; }
  };

  int size() const { return countOf(heap_); }
  const std::vector<Entry>& entries() const { return heap_; }

  void push(const Entry& entry) {
    heap_.push_back(entry);
    std::push_heap(heap_.begin(), heap_.end(), std::greater<>());
  }

  template <class Gone>
  void dropFromTop(Gone gone) {
    while (!heap_.empty() && gone(heap_.front())) {
      std::pop_heap(heap_.begin(), heap_.end(), std::greater<>());
      heap_.pop_back();
    }
  }

  template <class Gone, class Floor>
  void rebuild(Gone gone, Floor floor) {
    std::erase_if(heap_, gone);
    for (Entry& entry : heap_) entry.key = floor(entry);
    std::make_heap(heap_.begin(), heap_.end(), std::greater<>());
    looks_ = 0;
  }

  /// Whether the searches since the last rebuilding have cost more than another would.
  bool worn() const { return looks_ > 8 * size() + 64; }

  /// Lowers `best` to the least of `actual(entry)`, which is `Entry{}` for one that cannot be taken.
  template <class Actual>
  void findLeast(Entry& best, const Actual& actual, int at = 0) {
    if (at >= size() || !(best > heap_[at])) return;
    ++looks_;
    if (const Entry found = actual(heap_[at]); best > found) best = found;
    const int left = 2 * at + 1;
    const int rightFirst = left + 1 < size() && heap_[left] > heap_[left + 1] ? 1 : 0;
    findLeast(best, actual, left + rightFirst);
    findLeast(best, actual, left + 1 - rightFirst);
  }

  /// The floors hold up to this time.
  double horizon = 0;

 private:
  std::vector<Entry> heap_;
  int looks_ = 0;
};

}  // namespace schedlab::shop
