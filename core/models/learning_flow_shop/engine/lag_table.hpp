#pragma once

#include <algorithm>
#include <limits>
#include <memory>

#include "common/lanes.hpp"
#include "models/learning_flow_shop/engine/grid.hpp"

namespace schedlab::learning_flow_shop {

constexpr float kNoPath = std::numeric_limits<float>::infinity();

/// A network's entries: runs of path lengths over consecutive lags, worked on four at a time.
/// Entries start unset, since clearing them all at once could overrun the time limit.
class LagTable {
 public:
  explicit LagTable(int count) : entries_(new float[count + 4]) {}

  /// There is room for a vector at any entry.
  float* data() const { return entries_.get(); }

  float& operator[](int at) { return entries_[at]; }
  float operator[](int at) const { return entries_[at]; }

  void clear(Span run, float value = kNoPath) { std::fill_n(entries_.get() + run.from, run.count(), value); }

  /// Lowers each entry of the run to at most `value`.
  void lowerTo(Span run, float value) {
    lower(run, [&]<class V>(V /*type*/, int /*at*/) { return lanes::splat<V>(value); });
  }

  /// Lowers each entry of the run to at most the one `distance` further on.
  void lowerToOthers(Span run, int distance) {
    const float* entries = entries_.get();
    lower(run, [&]<class V>(V /*type*/, int at) { return lanes::load<V>(entries + (at + distance)); });
  }

  /// The same, with a cost added that is `first` at the start of the run and rises by `slope`.
  void lowerToOthers(Span run, int distance, float first, float slope) {
    const float* entries = entries_.get();
    lower(run, [&]<class V>(V steps, int at) {
      return lanes::load<V>(entries + (at + distance)) +
             (first + slope * (steps + static_cast<float>(at - run.from)));
    });
  }

  /// The least part of the run outside which each entry, with such a cost and the entry `distance` further on
  /// in the other table, comes to more than `limit`.
  Span hullUpTo(double limit, Span run, const LagTable& other, int distance, float first, float slope) const {
    const auto sumsAt = [&, origin = run.from]<class V>(V steps, int at) {
      const V cost = first + slope * (steps + static_cast<float>(at - origin));
      return lanes::load<V>(entries_.get() + at) +
             (lanes::load<V>(other.entries_.get() + (at + distance)) + cost);
    };
    // Rounding is monotone, so a sum that is within the limit stays so as a float.
    const auto most = static_cast<float>(limit);
    const auto areAbove = [&](int at) {
      const auto within =
          reinterpret_cast<lanes::Vector<std::int64_t>>(sumsAt(Floats{0, 1, 2, 3}, at) <= most);
      return (within[0] | within[1]) == 0;
    };
    while (run.count() >= 4 && areAbove(run.from)) run.from += 4;
    while (!run.empty() && sumsAt(0.0F, run.from) > most) ++run.from;
    while (run.count() >= 4 && areAbove(run.to - 4)) run.to -= 4;
    while (!run.empty() && sumsAt(0.0F, run.to - 1) > most) --run.to;
    return run;
  }

 private:
  using Floats = lanes::Vector<float>;

  /// `valuesAt` takes the lanes' numbers, whose type says how many values to return.
  template <class ValuesAt>
  [[gnu::always_inline]] void lower(Span run, ValuesAt valuesAt) {
    float* entries = entries_.get();
    const auto lowerAt = [&]<class V>(V steps, int at) {
      lanes::store(entries + at, lanes::min(lanes::load<V>(entries + at), valuesAt(steps, at)));
    };
    if (run.to - run.from < 4) {
      for (int at = run.from; at < run.to; ++at) lowerAt(0.0F, at);
      return;
    }
    // Lowering twice does no harm, so the last vector can overlap the one before.
    const Floats steps{0, 1, 2, 3};
    for (int at = run.from; at < run.to - 4; at += 4) lowerAt(steps, at);
    lowerAt(steps, run.to - 4);
  }

  std::unique_ptr<float[]> entries_;
};

}  // namespace schedlab::learning_flow_shop
