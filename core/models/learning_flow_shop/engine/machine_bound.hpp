#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "common/context.hpp"
#include "models/learning_flow_shop/instance.hpp"
#include "models/learning_flow_shop/solvers.hpp"

namespace schedlab::learning_flow_shop {

/// A bound for any instance. A job ends no earlier than any one machine could finish it, plus its
/// time on the later machines, so also no earlier than any average of those. Each such blend of the
/// machines is a one-machine problem, which Smith's rule (1956) solves at the last factor.
class MachineBound {
 public:
  explicit MachineBound(const Instance& shop);

  /// The bound before any job is fixed.
  double ofAll();

  Work enter(const Sequence& rest);

  template <class State>
  double of(const State& state) const {
    double most = 0;
    for (const Blend& blend : blends_) {
      most = std::max(most, weight_ * blend.clock(state.ends) + blend.flatCost + blend.learningCost);
    }
    return roundedDown(shop_, state.cost + most);
  }

  template <class State>
  double ofChild(const State& /*parent*/, int job, const State& child) const {
    double most = 0;
    for (const Blend& blend : blends_) {
      const double waiting = (weight_ - shop_.weight(job)) * blend.clock(child.ends);
      most = std::max(most, waiting + blend.flatCost - blend.savings[job]);
    }
    return roundedDown(shop_, child.cost + most);
  }

 private:
  struct Share {
    int machine;
    double share;
  };

  struct Blend {
    std::vector<Share> shares;
    std::vector<double> times{};
    std::vector<double> tails{};
    Sequence bySmith{};
    Sequence byTime{};

    /// What the rest costs from time 0 at the last factor, and what each job adds to that.
    double flatCost = 0;
    std::vector<double> savings{};
    /// What the positions before the curve is flat add.
    double learningCost = 0;

    template <class Ends>
    double clock(const Ends& ends) const {
      double sum = 0;
      for (const auto [machine, share] : shares) sum += share * ends[machine];
      return sum;
    }
  };

  void addBlend(std::vector<Share> shares);
  void priceFlat(Blend& blend) const;
  void priceLearning(Blend& blend, int position) const;

  const Instance& shop_;
  std::vector<Blend> blends_;
  Sequence byWeight_;

  std::vector<std::uint8_t> left_;
  double weight_ = 0;
  /// The least weight that k of the jobs left can have.
  std::vector<double> lightest_;
};

}  // namespace schedlab::learning_flow_shop
