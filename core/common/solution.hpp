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
  return {"search", say("proof.search")};
}

inline Proof proofByBound() {
  return {"bound", say("proof.bound")};
}

/// What a solver returns.
struct Solution {
  Sequence sequence;
  std::optional<Proof> proof{};
};

}  // namespace schedlab
