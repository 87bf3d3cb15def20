#include "search/rule.hpp"

#include <algorithm>
#include <limits>

namespace schedlab {

Sequence sortByRule(Context& context, const char* key, std::vector<double> keys, Direction direction) {
  const bool descending = direction == Direction::Descending;
  Sequence sequence =
      sortedBy(countOf(keys), [&](int item) { return descending ? -keys[item] : keys[item]; });
  context.trace([&] {
    // JSON has no infinities.
    constexpr double kLargest = std::numeric_limits<double>::max();
    for (double& value : keys) value = std::clamp(value, -kLargest, kLargest);
    return Step("sort")
        .with("key", key)
        .with("keys", keys)
        .with("descending", descending)
        .with("sequence", sequence)
        .with("objective", context.objectiveOf(sequence));
  });
  return sequence;
}

}  // namespace schedlab
