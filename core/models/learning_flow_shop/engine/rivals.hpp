#pragma once

#include <algorithm>

#include "models/learning_flow_shop/engine/lag_table.hpp"
#include "models/learning_flow_shop/engine/network.hpp"

namespace schedlab::learning_flow_shop {

/// The entries of one paired cell, from its first lag on. Besides the shortest path, each knows that path's
/// neighbouring job, and the shortest path with any other. So a path need never take a job, one other, and
/// the first again.
struct Rivals {
  static constexpr int kNobody = -1;

  float* best;
  float* second;
  float* neighbour;

  Rivals operator+(int lags) const { return {best + lags, second + lags, neighbour + lags}; }

  float without(int job) const { return *(*neighbour == static_cast<float>(job) ? second : best); }

  /// Starts from the paths in `best`, which no neighbour can rule out.
  void open(int count) const {
    std::copy_n(best, count, second);
    std::fill_n(neighbour, count, static_cast<float>(kNobody));
  }

  void fill(int count, float shortest, float runnerUp, int job) const {
    std::fill_n(best, count, shortest);
    std::fill_n(second, count, runnerUp);
    std::fill_n(neighbour, count, static_cast<float>(job));
  }

  /// Adds a cost that is `first` at the first entry and rises by `slope`.
  void add(int count, float first, float slope) const {
    for (float* lengths : {best, second}) {
      for (int step = 0; step < count; ++step) lengths[step] += first + slope * static_cast<float>(step);
    }
  }

  /// Offers the first entry a path by way of a job.
  void offer(float length, float job) const {
    if (*neighbour != job) *second = lanes::min(*second, lanes::max(*best, length));
    if (length < *best) *neighbour = job;
    *best = lanes::min(*best, length);
  }

  /// Offers `count` entries that path. Offering the same job twice can only weaken a bound.
  void offerAll(int count, float length, int job) const {
    offerEach(count, job, [&](int /*at*/) { return lanes::splat<Floats>(length); });
  }

  /// Offers `count` entries the paths of another cell, whose job is `job`, that do not go on to `own`.
  void offerFrom(int count, Rivals other, int job, int own) const {
    const auto barred = lanes::splat<Floats>(static_cast<float>(own));
    offerEach(count, job, [&](int at) {
      return lanes::load<Floats>(other.neighbour + at) == barred ? lanes::load<Floats>(other.second + at)
                                                                 : lanes::load<Floats>(other.best + at);
    });
  }

 private:
  using Floats = lanes::Vector<float>;

  /// The last vector reaches past the entries, and leaves what is there as it is.
  template <class LengthsAt>
  [[gnu::always_inline]] void offerEach(int count, int job, LengthsAt lengthsAt) const {
    const auto offerAt = [self = *this, jobs = lanes::splat<Floats>(static_cast<float>(job))](
                             int at, Floats lengths) {
      const auto old = lanes::load<Floats>(self.best + at);
      lanes::store(self.second + at,
                   lanes::min(lanes::load<Floats>(self.second + at), lanes::max(old, lengths)));
      lanes::store(self.neighbour + at, lengths < old ? jobs : lanes::load<Floats>(self.neighbour + at));
      lanes::store(self.best + at, lanes::min(old, lengths));
    };
    int at = 0;
    for (; at < count - 4; at += 4) offerAt(at, lengthsAt(at));
    const auto inside = Floats{0, 1, 2, 3} < static_cast<float>(count - at);
    offerAt(at, inside ? lengthsAt(at) : lanes::splat<Floats>(kNoPath));
  }
};

/// Holds what `Rivals` adds to a table. Arcs are short, so unless all are wanted later, a ring is enough.
class RivalStore {
 public:
  RivalStore(const Network& network, bool keepsAll) {
    if (network.rule() == nullptr) return;
    int size = network.entryCount();
    if (const int ring = network.reach() + network.grid().lags().count(); !keepsAll && ring < size) {
      mask_ = network.reach() - 1;
      size = ring;
    }
    seconds_ = LagTable(size);
    neighbours_ = LagTable(size);
  }

  /// A cell's entries from this lag on. They may run past the end of the ring.
  Rivals at(const LagTable& table, const Cell& cell, int lag) const {
    const int start = ((cell.offset + cell.lags.from) & mask_) + lag - cell.lags.from;
    return {table.data() + (cell.offset + lag), seconds_.data() + start, neighbours_.data() + start};
  }

 private:
  int mask_ = -1;
  LagTable seconds_{0};
  LagTable neighbours_{0};
};

}  // namespace schedlab::learning_flow_shop
