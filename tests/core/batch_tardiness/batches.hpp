#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "models/batch_tardiness/instance.hpp"
#include "support/oracle.hpp"

namespace schedlab::batch_tardiness {

inline InstanceData dataOf(double unitTime, double learningIndex, const std::vector<Batch>& batches) {
  InstanceData data{.count = countOf(batches),
                    .parameters = {{"unitTime", unitTime}, {"learningIndex", learningIndex}}};
  for (const Batch& batch : batches) {
    data.columns["size"].emplace_back(batch.size);
    data.columns["due"].emplace_back(batch.due);
    data.columns["weight"].emplace_back(batch.weight);
  }
  return data;
}

/// An instance with the definition written out, apart from the evaluator and its clock.
struct Plain {
  double unitTime = 1;
  double learningIndex = 0;
  std::vector<Batch> batches{};
  std::vector<double> clock{0};

  void add(const Batch& batch) {
    batches.push_back(batch);
    for (int unit = 0; unit < batch.size; ++unit) {
      clock.push_back(clock.back() + unitTime * std::pow(countOf(clock), learningIndex));
    }
  }

  InstanceData data() const { return dataOf(unitTime, learningIndex, batches); }

  double cost(int item, int units) const {
    return batches[item].weight * std::max(0.0, clock[units] - batches[item].due);
  }

  double objective(const Sequence& sequence) const {
    int units = 0;
    double total = 0;
    for (const int item : sequence) total += cost(item, units += batches[item].size);
    return total;
  }

  double bruteForce() const {
    return testing::bruteForce(countOf(batches), [&](const Sequence& order) { return objective(order); });
  }

  /// The dynamic programme over all subsets, with nothing pruned.
  double optimum() const {
    std::vector<double> least(1 << batches.size(), kInfinity);
    std::vector<int> units(least.size());
    least[0] = 0;
    for (int set = 0; set < countOf(least); ++set) {
      for (int item = 0; item < countOf(batches); ++item) {
        const int next = set | 1 << item;
        if (next == set) continue;
        units[next] = units[set] + batches[item].size;
        least[next] = std::min(least[next], least[set] + cost(item, units[next]));
      }
    }
    return least.back();
  }
};

/// Loose or tight, whole or decimal, with no learning or far too much, and often with ties and zeros.
inline Plain randomBatches(Random& random, int count) {
  using testing::oneOf;
  Plain plain{.unitTime = oneOf(random, {1, 1, 1, 1, 1, 0.1, 2.5, 7, 0}),
              .learningIndex = oneOf(random, {0, 0, 0, 0, -0.01, -0.152, -0.322, -0.322, -1, -2, -6, -1e9})};
  const int mostSize = static_cast<int>(oneOf(random, {1, 2, 4, 10, 10, 40}));
  const int factor = static_cast<int>(oneOf(random, {1, 1, 1, 3}));
  for (int item = 0; item < count; ++item) plain.add({.size = factor * random.between(1, mostSize)});

  const double latest = plain.clock.back() * oneOf(random, {0, 0.3, 0.6, 0.6, 0.9, 0.9, 1.2});
  const int dueDates = static_cast<int>(oneOf(random, {2, 5, 1000}));
  const bool whole = plain.learningIndex == 0 && random.below(3) > 0;
  const int mostWeight = static_cast<int>(oneOf(random, {1, 3, 10, 10}));
  const int leastWeight = random.below(2);
  const double divisor = oneOf(random, {1, 1, 10, 7});
  const bool proportional = random.below(8) == 0;
  for (Batch& batch : plain.batches) {
    batch.due = latest * random.between(1, dueDates) / dueDates;
    if (whole) batch.due = std::floor(batch.due);
    batch.weight = (proportional ? batch.size : random.between(leastWeight, mostWeight)) / divisor;
  }
  return plain;
}

}  // namespace schedlab::batch_tardiness
