#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "common/tolerance.hpp"

namespace schedlab {

/// Indices of jobs or batches, in the order in which they run.
using Sequence = std::vector<int>;

template <class Container>
int countOf(const Container& values) {
  return static_cast<int>(values.size());
}

inline Sequence inputOrder(int count) {
  Sequence sequence(count);
  std::iota(sequence.begin(), sequence.end(), 0);
  return sequence;
}

/// `key(item)` for each item.
template <class Key>
std::vector<double> keysOf(int count, Key key) {
  std::vector<double> keys(count);
  for (int item = 0; item < count; ++item) keys[item] = key(item);
  return keys;
}

/// The items by ascending key. Ties keep the input order.
Sequence ascending(const std::vector<double>& keys);
Sequence descending(std::vector<double> keys);

template <class Key>
Sequence sortedBy(int count, Key key) {
  return ascending(keysOf(count, key));
}

/// A sorting key such as time over weight. Whatever has no weight goes last.
inline double ratio(double amount, double weight) {
  return weight > 0 ? amount / weight : kInfinity;
}

/// Takes the item at `from` out, and puts it back so that it stands at `to`.
inline void relocate(Sequence& sequence, int from, int to) {
  const int item = sequence[from];
  const auto begin = sequence.begin();
  if (from < to) std::copy(begin + from + 1, begin + to + 1, begin + from);
  if (to < from) std::copy_backward(begin + to, begin + from, begin + from + 1);
  sequence[to] = item;
}

}  // namespace schedlab
