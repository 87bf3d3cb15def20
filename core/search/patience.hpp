#pragma once

#include <algorithm>
#include <cstdint>

namespace schedlab {

/// How many fruitless iterations in a row end a heuristic. It doubles with each item, so that a toy
/// instance returns at once and a real one uses its time.
inline std::int64_t patienceFor(int itemCount) {
  return std::int64_t{8} << std::min(itemCount, 40);
}

}  // namespace schedlab
