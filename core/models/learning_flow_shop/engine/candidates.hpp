#pragma once

#include <cstdint>
#include <vector>

#include "common/sequence.hpp"
#include "models/learning_flow_shop/instance.hpp"

namespace schedlab::learning_flow_shop {

/// The jobs that are worth trying next. Some best order of the rest starts with one of them, because
/// no completion time rises when
/// - of two jobs that differ only in their first time and their weight, the one that is no longer and
///   no lighter goes first, or
/// - a job without weight goes last, once the curve is flat. Before that it can buy learning.
class Candidates {
 public:
  explicit Candidates(const Instance& shop);

  void enter(const Sequence& rest);
  bool contains(int job) const { return open_[job] != 0; }

 private:
  const Instance& shop_;
  /// Groups of jobs with the same later times, each by first time and then by falling weight.
  std::vector<Sequence> groups_;
  std::vector<std::uint8_t> open_;
};

}  // namespace schedlab::learning_flow_shop
