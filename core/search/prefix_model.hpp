#pragma once

#include <concepts>
#include <utility>

#include "common/context.hpp"

namespace schedlab {

/// A model that builds a schedule from the front, one item at a time.
///
/// - `State` is all that a prefix hands on to the rest, with the prefix's `cost`.
/// - `extend(from, item, position, to)` appends an item. Positions count from 0, and `to` is a
///   separate state that came from `start()`, so it can keep its storage.
/// - `stepWork()` is the work of one `extend`.
template <class M>
concept PrefixModel = requires(const M& model, const typename M::State& from, typename M::State& to) {
  { model.size() } -> std::convertible_to<int>;
  { model.start() } -> std::same_as<typename M::State>;
  { model.stepWork() } -> std::convertible_to<Work>;
  { from.cost } -> std::convertible_to<double>;
  model.extend(from, 0, 0, to);
};

/// A prefix model that can compare two orders of the same `count` items. However both go on in the
/// same way, the first ends at most `excess(first, second, count)` dearer than the second.
template <class M>
concept ComparablePrefixModel = PrefixModel<M> && requires(const M& model, const typename M::State& state) {
  { model.excess(state, state, 0) } -> std::convertible_to<double>;
};

template <PrefixModel M>
double costOf(const M& model, const Sequence& sequence) {
  typename M::State state = model.start();
  typename M::State next = state;
  for (int position = 0; position < countOf(sequence); ++position) {
    model.extend(state, sequence[position], position, next);
    std::swap(state, next);
  }
  return state.cost;
}

}  // namespace schedlab
