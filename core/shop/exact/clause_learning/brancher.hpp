#pragma once

#include <optional>
#include <vector>

#include "shop/exact/clause_learning/analysis.hpp"
#include "shop/exact/clause_learning/encoding.hpp"

namespace schedlab::shop::clauses {

/// Picks the open Boolean whose tasks have the least room for their part in recent conflicts (Grimes and
/// Hebrard, 2015), and sets it as the best plan does.
class Brancher {
 public:
  Brancher(const Encoding& encoding, const Trail& trail);

  void guide(const std::vector<Side>& sides);
  void learnFrom(const Lesson& lesson);
  void rewind(int level);

  /// Nothing once all are decided.
  std::optional<Literal> pick(Work& work);

 private:
  struct Choice {
    Side boolean;
    /// Variables, which are sides halved.
    int first;
    int second;
  };

  const Trail& trail_;
  /// The open ones come first.
  std::vector<Choice> choices_;
  /// How many were open at each level's decision.
  std::vector<int> openCounts_;
  std::vector<Side> preferred_;
  std::vector<float> activity_;
  std::vector<float> room_;
  float bump_ = 1;
};

}  // namespace schedlab::shop::clauses
