#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "common/context.hpp"

namespace schedlab {

/// A range of loads. A load is the total whole size of the items done.
struct Loads {
  int first = 0;
  int last = -1;
};

/// A sequence is a path through the states (position, load). These are the steps that it may take.
class Steps {
 public:
  /// Once the context has stopped, here or later, the steps mean nothing.
  Steps(std::vector<int> sizes, Context& context) : sizes_(std::move(sizes)), count_(countOf(sizes_)) {
    // The first k items weigh at least as much as the k smallest, and so do the last k.
    std::vector<int> least = sizes_;
    std::sort(least.begin(), least.end());
    least.insert(least.begin(), 0);
    std::partial_sum(least.begin(), least.end(), least.begin());
    loadCount_ = least.back() + 1;
    loads_.reserve(count_ * count_);
    for (int position = 0; position < count_ && !context.spend(5 * count_); ++position) {
      const int later = count_ - position - 1;
      for (const int size : sizes_) {
        loads_.push_back({std::max(least[position], least[position + 1] - size),
                          least.back() - std::max(least[later + 1], least[later] + size)});
      }
    }
  }

  int itemCount() const { return count_; }
  int loadCount() const { return loadCount_; }
  int sizeOf(int item) const { return sizes_[item]; }

  /// The loads at which an item can take a position.
  Loads loadsOf(int position, int item) const { return loads_[position * count_ + item]; }
  void keepOnly(int position, int item, Loads loads) { loads_[position * count_ + item] = loads; }

  bool allows(int position, int item, int load) const {
    const Loads loads = loadsOf(position, item);
    return loads.first <= load && load <= loads.last;
  }

 private:
  std::vector<int> sizes_;
  int count_;
  int loadCount_ = 0;
  std::vector<Loads> loads_;
};

}  // namespace schedlab
