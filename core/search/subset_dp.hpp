#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "common/context.hpp"

namespace schedlab {

/// The most items that a table over all subsets can index.
constexpr int kSubsetDpLimit = 30;

inline double subsetDpBytes(int itemCount) {
  return std::ldexp(sizeof(double), itemCount);
}

/// How an entry of the table came about.
struct SubsetEntry {
  Sequence items;
  /// For each of them as the item furthest from the side: its own cost, and the entry without it.
  std::vector<double> own;
  std::vector<double> others;
  int item;
  double cost;
  /// The best order of the set.
  Sequence order;
};

/// Traces an entry, in place of the plain `state` step.
using SubsetListener = std::function<void(const SubsetEntry&)>;

/// The dynamic programme of Held and Karp (1962): f(S) = min over j in S of f(S - j) + cost(j, S).
///
/// It serves models in which an item's cost depends on the set only through its count and its total
/// size. `costsIn(count, totalSize)` describes S with j in it, and returns j's cost as a function of
/// j. The sets grow from the given side of the sequence, and j is the item furthest from that side.
template <class CostsIn>
class SubsetDp {
 public:
  SubsetDp(const std::vector<int>& sizes, Side side, CostsIn costsIn, Context& context,
           SubsetListener listener)
      : sizes_(sizes), side_(side), costsIn_(costsIn), context_(context), listener_(std::move(listener)) {}

  /// A sequence must have been offered, to stand if the table does not fit or time runs out.
  Solution run() {
    Sequence sequence;
    Solution solution = context_.exhaust([&] {
      sequence = solve();
      if (!sequence.empty()) context_.offer(sequence);
    });
    // Among equally good sequences, the table's own is the one that a trace explains.
    if (!sequence.empty()) solution.sequence = sequence;
    return solution;
  }

 private:
  using Set = std::uint32_t;

  /// WebAssembly optimises a loop only when its function is called again.
  static constexpr Set kSetsPerCall = 256;

  /// Empty if it was stopped.
  Sequence solve() {
    const int count = countOf(sizes_);
    if (context_.mustStop() || !context_.claimMemory(subsetDpBytes(count))) return {};
    const Set all = (Set{1} << count) - 1;
    // Left uninitialised: clearing a gigabyte could overrun the time limit.
    table_.reset(new double[all + 1]);
    table_[0] = 0;
    // Counting up from S - 1 to S drops the items below the lowest one of S, and adds that one.
    std::vector<int> sizeChange = sizes_;
    for (int item = 0, below = 0; item < count; below += sizes_[item++]) sizeChange[item] -= below;

    int totalSize = 0;
    for (Set first = 1; first <= all; first += kSetsPerCall) {
      if (!fill(first, std::min(first + kSetsPerCall - 1, all), sizeChange, totalSize)) return {};
    }
    return readBack(all, totalSize);
  }

  [[gnu::noinline]] bool fill(Set first, Set last, const std::vector<int>& sizeChange, int& totalSize) {
    for (Set set = first; set <= last; ++set) {
      if (context_.countNode(2 * countOf(sizes_) + 10)) return false;
      totalSize += sizeChange[std::countr_zero(set)];
      table_[set] = leastCost(set, totalSize);
      if (context_.tracing()) trace(set, totalSize);
    }
    return true;
  }

  [[gnu::noinline]] void trace(Set set, int totalSize) const {
    SubsetEntry entry{itemsIn(set), {}, {}, bestItem(set, totalSize), table_[set], {}};
    if (!listener_) {
      context_.trace([&] { return stateStep(entry.items, side_, entry.item, entry.cost); });
      return;
    }
    const auto costOf = costsIn_(std::popcount(set), totalSize);
    for (const int item : entry.items) {
      entry.own.push_back(costOf(item));
      entry.others.push_back(table_[set ^ (Set{1} << item)]);
    }
    entry.order = readBack(set, totalSize);
    listener_(entry);
  }

  double leastCost(Set set, int totalSize) const {
    const auto costOf = costsIn_(std::popcount(set), totalSize);
    double least = kInfinity;
    for (Set rest = set; rest != 0; rest &= rest - 1) {
      const int item = std::countr_zero(rest);
      least = std::min(least, table_[set ^ (Set{1} << item)] + costOf(item));
    }
    return least;
  }

  /// Found again when it is needed, which saves a second table.
  int bestItem(Set set, int totalSize) const {
    const auto costOf = costsIn_(std::popcount(set), totalSize);
    const auto costVia = [&](int item) { return table_[set ^ (Set{1} << item)] + costOf(item); };
    const Sequence items = itemsIn(set);
    return *std::min_element(items.begin(), items.end(),
                             [&](int a, int b) { return costVia(a) < costVia(b); });
  }

  static Sequence itemsIn(Set set) {
    Sequence items;
    for (; set != 0; set &= set - 1) items.push_back(std::countr_zero(set));
    return items;
  }

  Sequence readBack(Set set, int totalSize) const {
    Sequence sequence;
    while (set != 0) {
      const int item = bestItem(set, totalSize);
      sequence.push_back(item);
      set ^= Set{1} << item;
      totalSize -= sizes_[item];
    }
    if (side_ == Side::Front) std::reverse(sequence.begin(), sequence.end());
    return sequence;
  }

  const std::vector<int>& sizes_;
  Side side_;
  CostsIn costsIn_;
  Context& context_;
  SubsetListener listener_;
  std::unique_ptr<double[]> table_;
};

template <class CostsIn>
Solution subsetDp(const std::vector<int>& sizes, Side side, CostsIn costsIn, Context& context,
                  SubsetListener listener = {}) {
  return SubsetDp<CostsIn>(sizes, side, costsIn, context, std::move(listener)).run();
}

}  // namespace schedlab
