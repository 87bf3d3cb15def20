#pragma once

#include <algorithm>
#include <vector>

#include "models/flow_shop/engine/partial_order.hpp"

namespace schedlab::flow_shop {

/// Rates the children of a node for beam search: the lower, the more promising.
///
/// Near the root the bound says little, so the rating leans on the share of each machine's time that
/// is idle (Libralesso and others, 2022). We weigh a machine by how little slack it has, and trust the
/// bound more on instances where it is already close to the best makespan.
template <class T>
class BeamGuide {
 public:
  using V = Lanes<T>;
  using Ratings = lanes::Vector<float, kLanes>;

  /// `emphasis` scales the weight of idle time, so that passes can differ.
  BeamGuide(const MachineLoads& loads, int jobs, double upper, double emphasis)
      : machines_(countOf(loads.work)),
        jobs_(jobs),
        totals_(loads.work.begin(), loads.work.end()),
        stakes_(machines_),
        busy_(machines_) {
    const double typicalTime = upper / (jobs + machines_);
    const auto slackOn = [&](int i) {
      return upper - loads.leastBefore[i] - loads.work[i] - loads.leastAfter[i];
    };
    const auto stakeOn = [&](int i) { return std::pow(slackOn(i) / typicalTime + 5, -2); };
    double gap = 1;
    double sum = 0;
    for (int i = 0; i < machines_; ++i) {
      gap = std::min(gap, slackOn(i) / upper);
      sum += stakeOn(i);
    }
    const double weight = emphasis * std::clamp(100 * gap * gap, 0.002, 1.0);
    for (int i = 0; i < machines_; ++i) stakes_[i] = static_cast<float>(weight * stakeOn(i) / sum);
    padding_ = std::max(static_cast<float>(0.3 * typicalTime), 1e-30F);
  }

  /// `frontWork` is the work of the jobs at the front, and `fixed` counts the jobs at both ends.
  void enter(const PartialOrder<T>& node, const T* frontWork, int fixed, Side side) {
    side_ = side;
    margin_ = node.margin(side);
    progress_ = static_cast<float>(fixed + 1) / static_cast<float>(jobs_);
    otherIdle_ = 0;
    for (int i = 0; i < machines_; ++i) {
      const auto atFront = static_cast<float>(frontWork[i]);
      const auto atBack = static_cast<float>(totals_[i] - node.work()[i] - frontWork[i]);
      const auto margin = static_cast<float>(node.margin(opposite(side))[i]);
      otherIdle_ += stakes_[i] * (margin - (side == Side::Front ? atBack : atFront)) / (margin + padding_);
      busy_[i] = side == Side::Front ? atFront : atBack;
    }
  }

  /// Rates eight children, given their jobs' times and their bounds.
  Ratings rate(const V* times, V bounds) const {
    auto idle = lanes::splat<Ratings>(otherIdle_);
    V end{};
    const int step = side_ == Side::Front ? 1 : -1;
    for (int left = machines_, i = step > 0 ? 0 : machines_ - 1; left > 0; --left, i += step) {
      const V start = lanes::max(end, lanes::splat<V>(margin_[i]));
      end = start + times[i];
      idle += stakes_[i] * (lanes::toFloats(start) - busy_[i]) / (lanes::toFloats(end) + padding_);
    }
    return lanes::toFloats(bounds) * (progress_ + (1 - progress_) * idle);
  }

 private:
  int machines_;
  int jobs_;
  std::vector<T> totals_;
  std::vector<float> stakes_;
  /// Keeps the first jobs, whose margins are tiny, from swaying the shares.
  float padding_;

  Side side_ = Side::Front;
  const T* margin_ = nullptr;
  float progress_ = 0;
  float otherIdle_ = 0;
  std::vector<float> busy_;
};

}  // namespace schedlab::flow_shop
