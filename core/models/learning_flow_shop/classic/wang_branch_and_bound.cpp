#include <algorithm>
#include <cstdint>
#include <vector>

#include "models/learning_flow_shop/evaluator.hpp"
#include "models/learning_flow_shop/solvers.hpp"

namespace schedlab::learning_flow_shop {
namespace {

/// Depth first from the front, with the paper's dominance rule and its two lower bounds.
class WangTree {
 public:
  WangTree(const Instance& shop, Context& context)
      : shop_(shop),
        context_(context),
        evaluator_(shop),
        size_(shop.jobCount()),
        byFirstTime_(sortedBy(size_, [&](int job) { return shop.times(job)[0]; })),
        bySecondTime_(sortedBy(size_, [&](int job) { return shop.times(job)[1]; })),
        byProduct_(sortedBy(size_, [&](int job) { return product(job); })),
        sequence_(size_),
        fixed_(size_),
        states_(size_ + 1, evaluator_.start()) {}

  Solution run() {
    context_.raiseBound(bound(0));
    return context_.exhaust([&] { branch(0, 0); });
  }

 private:
  using State = TwoMachineEvaluator::State;

  /// The states after the first and the second of two adjacent jobs.
  struct Pair {
    State first;
    State second;
  };

  double product(int job) const { return shop_.weight(job) * shop_.times(job)[1]; }

  /// The sum of the free jobs' completion times, if they had this machine to themselves from time 0.
  double completionSum(const Sequence& shortestFirst, int machine, int position) const {
    double clock = 0;
    double sum = 0;
    for (const int job : shortestFirst) {
      if (fixed_[job]) continue;
      clock += shop_.times(job)[machine] * shop_.factor(position++);
      sum += clock;
    }
    return sum;
  }

  /// max(LB1, LB2), with `count` jobs fixed.
  double bound(int count) const {
    const State& state = states_[count];
    if (count == size_) return state.cost;
    double weight = 0;
    double leastWeight = kInfinity;
    double products = 0;
    int position = count;
    for (const int job : byProduct_) {
      if (fixed_[job]) continue;
      weight += shop_.weight(job);
      leastWeight = std::min(leastWeight, shop_.weight(job));
      products += product(job) * shop_.factor(position++);
    }
    const double lb1 = weight * state.ends[1] + leastWeight * completionSum(bySecondTime_, 1, count);
    const double lb2 =
        weight * state.ends[0] + leastWeight * completionSum(byFirstTime_, 0, count) + products;
    return roundedDown(shop_, state.cost + std::max(lb1, lb2));
  }

  /// Times that differ only by rounding count as equal, or ties could be broken in a circle.
  static bool noLater(const Pair& one, const Pair& other) {
    const auto atMost = [](double time, double limit) { return time <= limit * (1 + 0x1p-50); };
    return atMost(one.second.ends[0], other.second.ends[0]) &&
           atMost(one.first.ends[1], other.first.ends[1]) && atMost(one.second.ends[1], other.second.ends[1]);
  }

  /// Whether the job at `position` and the one before it do better the other way round.
  bool isDominated(int position) const {
    if (position == 0) return false;
    const int earlier = sequence_[position - 1];
    const int later = sequence_[position];
    if (shop_.weight(later) < shop_.weight(earlier)) return false;
    const Pair current{states_[position], states_[position + 1]};
    Pair swapped;
    evaluator_.extend(states_[position - 1], later, position - 1, swapped.first);
    evaluator_.extend(swapped.first, earlier, position, swapped.second);
    if (!noLater(swapped, current)) return false;
    const bool mutual = shop_.weight(later) == shop_.weight(earlier) && noLater(current, swapped);
    return !mutual || later < earlier;
  }

  void branch(int position, int parent) {
    for (int job = 0; job < size_; ++job) {
      if (fixed_[job]) continue;
      if (context_.countNode(6 * size_ + 20)) return;
      sequence_[position] = job;
      evaluator_.extend(states_[position], job, position, states_[position + 1]);
      fixed_[job] = true;
      visit(position, parent);
      fixed_[job] = false;
    }
  }

  void visit(int position, int parent) {
    const bool dominated = isDominated(position);
    if (dominated && !context_.tracing()) return;
    const double value = bound(position + 1);
    const bool whole = position + 1 == size_;
    const bool promising = value < context_.cutoff();
    const int id = context_.tracing() ? ++lastId_ : 0;
    context_.trace([&] {
      const char* unlessDominated = whole ? "leaf" : promising ? "open" : "bound";
      return nodeStep({id, parent, sequence_[position], Side::Front, value, context_.bestObjective(),
                       dominated ? "dominance" : unlessDominated});
    });
    if (dominated || !promising) return;
    if (whole) {
      context_.improve(sequence_);
    } else {
      branch(position + 1, id);
    }
  }

  const Instance& shop_;
  Context& context_;
  TwoMachineEvaluator evaluator_;
  int size_;
  Sequence byFirstTime_;
  Sequence bySecondTime_;
  Sequence byProduct_;
  Sequence sequence_;
  std::vector<std::uint8_t> fixed_;
  std::vector<State> states_;
  int lastId_ = 0;
};

}  // namespace

/// Wang, Bai, Wang and Yin: branch and bound, starting from their heuristic's value.
Solution wangBranchAndBound(const Instance& shop, Context& context) {
  if (context.best().empty()) wangHeuristic(shop, context);
  return WangTree(shop, context).run();
}

}  // namespace schedlab::learning_flow_shop
