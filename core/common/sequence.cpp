#include "common/sequence.hpp"

namespace schedlab {

Sequence ascending(const std::vector<double>& keys) {
  Sequence sequence = inputOrder(countOf(keys));
  std::stable_sort(sequence.begin(), sequence.end(), [&](int a, int b) { return keys[a] < keys[b]; });
  return sequence;
}

Sequence descending(std::vector<double> keys) {
  for (double& key : keys) key = -key;
  return ascending(keys);
}

}  // namespace schedlab
