#pragma once

#include <optional>
#include <string>

#include "common/sequence.hpp"
#include "text/text.hpp"

namespace schedlab {

/// Why a sequence is optimal. A solver makes one only from a theorem: those by search and by bound
/// come from its `Context`.
struct Proof {
  std::string id;
  Text text;
};

inline Proof proofByBound() {
  return {"bound", say("proof.bound")};
}

inline Proof proofBySearch() {
  return {"search", say("proof.search")};
}

/// What a solver returns.
struct Solution {
  Sequence sequence;
  std::optional<Proof> proof{};
};

}  // namespace schedlab
