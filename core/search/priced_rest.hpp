#pragma once

#include <algorithm>
#include <vector>

#include "common/context.hpp"
#include "common/lanes.hpp"

namespace schedlab {

/// Lower bounds on the steps that a set of items has yet to take, from a relaxation at the prices of
/// its last `solve`.
template <class Relaxation>
class PricedRest {
 public:
  explicit PricedRest(const Relaxation& relaxation)
      : relaxation_(relaxation), count_(relaxation.itemCount()) {}

  /// A path may leave an item out for good, but a sequence may not. This finds, for each state and
  /// item, the cheapest way to the end that takes the item, if the table fits into half the memory.
  void findDetours(Context& context) {
    const int loadCount = relaxation_.loadCount();
    // An even length suits the vectors.
    const int length = count_ + count_ % 2;
    double bytes = (count_ + 1.0) * loadCount * sizeof(Row);
    for (int position = 0; position <= count_ && !context.spend(loadCount); ++position) {
      for (int load = 0; load < loadCount; ++load) {
        if (relaxation_.toEnd(position, load) < kInfinity) bytes += (length + 2.0) * sizeof(double);
      }
    }
    if (relaxation_.bytes() + bytes > context.memoryLimit() / 2) return;
    detourBytes_ = bytes;
    detours_.resize(count_ + 1);
    for (int position = count_; position >= 0; --position) {
      detours_[position].resize(loadCount);
      for (int load = 0; load < loadCount; ++load) {
        if (relaxation_.toEnd(position, load) == kInfinity) continue;
        detours_[position][load].assign(length, kInfinity);
        if (position < count_ && context.spend(findDetoursFrom(position, load))) return;
      }
    }
  }

  /// Prepares for the items `rest`, and returns the work.
  Work enter(const Sequence& rest) {
    position_ = count_ - countOf(rest);
    load_ = relaxation_.loadCount() - 1;
    price_ = -relaxation_.margin();
    for (const int item : rest) {
      load_ -= relaxation_.sizeOf(item);
      price_ += relaxation_.price(item);
    }
    toEnd_ = relaxation_.toEnd(position_, load_);
    if (!detours_.empty() && toEnd_ < kInfinity) {
      const Row& detours = detours_[position_][load_];
      for (const int item : rest) toEnd_ = std::max(toEnd_, detours[item]);
    }
    return 3 * countOf(rest);
  }

  /// That of the items done.
  int load() const { return load_; }

  /// For all of the rest.
  double bound() const { return price_ + toEnd_; }

  /// Whether the item can come next in a sequence that beats the best.
  bool allows(int item) const { return relaxation_.allows(position_, item, load_); }

  /// For the rest that follows an item that it allows.
  double boundAfter(int item) const {
    return price_ - relaxation_.price(item) +
           relaxation_.toEnd(position_ + 1, load_ + relaxation_.sizeOf(item));
  }

  double bytes() const { return relaxation_.bytes() + detourBytes_; }

 private:
  using Row = std::vector<double>;

  [[gnu::noinline]] Work findDetoursFrom(int position, int load) {
    using Pair = lanes::Vector<double>;
    double* least = detours_[position][load].data();
    Work work = 4 * count_;
    for (int item = 0; item < count_; ++item) {
      if (!relaxation_.allows(position, item, load)) continue;
      const int nextLoad = load + relaxation_.sizeOf(item);
      const Row& after = detours_[position + 1][nextLoad];
      if (after.empty()) continue;
      const double step = relaxation_.netCost(position, item, load);
      for (int other = 0; other < count_; other += 2) {
        const Pair via = step + lanes::load<Pair>(&after[other]);
        lanes::store(least + other, lanes::min(lanes::load<Pair>(least + other), via));
      }
      least[item] = std::min(least[item], step + relaxation_.toEnd(position + 1, nextLoad));
      work += count_ / 2;
    }
    return work;
  }

  const Relaxation& relaxation_;
  int count_;
  /// By position, load and item. Empty for states that lead nowhere.
  std::vector<std::vector<Row>> detours_;
  double detourBytes_ = 0;

  int position_ = 0;
  int load_ = 0;
  double price_ = 0;
  double toEnd_ = 0;
};

}  // namespace schedlab
