#pragma once

#include <optional>
#include <string>

#include "common/sequence.hpp"
#include "text/text.hpp"

namespace schedlab {

/// Why a sequence is optimal.
struct Proof {
  std::string id;
  Text text;
};

inline Proof proofBySearch() {
  return {"search",
          {"The search finished: every other order was tried or ruled out.",
           "搜索已完成：其余排序都已检查或排除。"}};
}

inline Proof proofByBound() {
  return {"bound",
          {"The objective meets a lower bound, so no order can do better.",
           "目标值达到了下界，不存在更好的排序。"}};
}

/// What a solver returns.
struct Solution {
  Sequence sequence;
  std::optional<Proof> proof{};
};

}  // namespace schedlab
