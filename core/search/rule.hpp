#pragma once

#include <vector>

#include "common/context.hpp"

namespace schedlab {

enum class Direction { Ascending, Descending };

/// A priority rule: sorts the items by their keys, ties in input order. `key` is the formula that
/// the trace shows.
Sequence sortByRule(Context& context, const char* key, std::vector<double> keys,
                    Direction direction = Direction::Ascending);

}  // namespace schedlab
