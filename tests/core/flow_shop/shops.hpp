#pragma once

#include <vector>

#include "support/oracle.hpp"

namespace schedlab::flow_shop {

using Times = std::vector<std::vector<double>>;

inline InstanceData dataOf(const Times& times) {
  return {.count = countOf(times), .times = times};
}

inline Times wholeTimes(Random& random, int jobs, int machines, int least, int most) {
  Times times(jobs, std::vector<double>(machines));
  for (auto& row : times) {
    for (double& time : row) time = random.between(least, most);
  }
  return times;
}

/// Small or large, whole, decimal or neither, and often with ties and zeros.
inline Times randomTimes(Random& random, int jobs, int machines) {
  const int most = static_cast<int>(testing::oneOf(random, {1, 3, 9, 99, 99, 5'000, 1e9}));
  const double divisor = testing::oneOf(random, {1, 1, 1, 10, 7});
  Times times = wholeTimes(random, jobs, machines, 0, most);
  for (auto& row : times) {
    for (double& time : row) time /= divisor;
  }
  return times;
}

/// The recurrence, written apart from the evaluator.
inline double plainMakespan(const Times& times, const Sequence& sequence) {
  std::vector<double> ends(times[0].size() + 1);
  for (const int job : sequence) {
    for (int i = 1; i < countOf(ends); ++i) ends[i] = std::max(ends[i], ends[i - 1]) + times[job][i - 1];
  }
  return ends.back();
}

inline double optimumOf(const Times& times) {
  return testing::bruteForce(countOf(times),
                             [&](const Sequence& order) { return plainMakespan(times, order); });
}

}  // namespace schedlab::flow_shop
