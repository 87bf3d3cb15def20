#include <algorithm>
#include <cstdint>
#include <vector>

#include "models/learning_flow_shop/classic/steps.hpp"
#include "models/learning_flow_shop/solvers.hpp"

namespace schedlab::learning_flow_shop {
namespace {

/// Depth first from the front, with the paper's dominance rule and its two lower bounds.
class WangTree {
 public:
  WangTree(const Instance& shop, Context& context, WangTreeSteps& steps)
      : shop_(shop),
        context_(context),
        steps_(steps),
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
    return context_.exhaust([&] { branch(0); });
  }

 private:
  using State = TwoMachineEvaluator::State;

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

  /// With `count` jobs fixed.
  WangBounds bounds(int count) const {
    const State& state = states_[count];
    if (count == size_) return {};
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
    return {lb1, lb2};
  }

  double bound(int count) const {
    if (count == size_) return states_[count].cost;
    const auto [lb1, lb2] = bounds(count);
    return roundedDown(shop_, states_[count].cost + std::max(lb1, lb2));
  }

  /// Times that differ only by rounding count as equal, or ties could be broken in a circle.
  static bool noLater(const AdjacentPair& one, const AdjacentPair& other) {
    const auto atMost = [](double time, double limit) { return time <= limit * (1 + 0x1p-50); };
    return atMost(one.second.ends[0], other.second.ends[0]) &&
           atMost(one.first.ends[1], other.first.ends[1]) && atMost(one.second.ends[1], other.second.ends[1]);
  }

  AdjacentPair pairAt(int position) const { return {states_[position], states_[position + 1]}; }

  AdjacentPair swappedAt(int position) const {
    AdjacentPair swapped;
    evaluator_.extend(states_[position - 1], sequence_[position], position - 1, swapped.first);
    evaluator_.extend(swapped.first, sequence_[position - 1], position, swapped.second);
    return swapped;
  }

  /// Whether the job at `position` and the one before it do better the other way round.
  bool isDominated(int position) const {
    if (position == 0) return false;
    const int earlier = sequence_[position - 1];
    const int later = sequence_[position];
    if (shop_.weight(later) < shop_.weight(earlier)) return false;
    const AdjacentPair current = pairAt(position);
    const AdjacentPair swapped = swappedAt(position);
    if (!noLater(swapped, current)) return false;
    const bool mutual = shop_.weight(later) == shop_.weight(earlier) && noLater(current, swapped);
    return !mutual || later < earlier;
  }

  void branch(int position) {
    for (int job = 0; job < size_; ++job) {
      if (fixed_[job]) continue;
      if (context_.countNode(6 * size_ + 20)) return;
      sequence_[position] = job;
      evaluator_.extend(states_[position], job, position, states_[position + 1]);
      fixed_[job] = true;
      visit(position);
      fixed_[job] = false;
    }
  }

  void visit(int position) {
    if (context_.tracing()) tell(position);
    if (isDominated(position) || bound(position + 1) >= context_.cutoff()) return;
    if (position + 1 == size_) {
      steps_.offerLeaf(sequence_);
    } else {
      branch(position + 1);
    }
  }

  [[gnu::noinline]] void tell(int position) const {
    steps_.visited({sequence_.begin(), sequence_.begin() + position + 1}, pairAt(position),
                   isDominated(position) ? std::optional(swappedAt(position)) : std::nullopt,
                   bounds(position + 1), bound(position + 1));
  }

  const Instance& shop_;
  Context& context_;
  WangTreeSteps& steps_;
  TwoMachineEvaluator evaluator_;
  int size_;
  Sequence byFirstTime_;
  Sequence bySecondTime_;
  Sequence byProduct_;
  Sequence sequence_;
  std::vector<std::uint8_t> fixed_;
  std::vector<State> states_;
};

}  // namespace

/// Wang, Bai, Wang and Yin: branch and bound, starting from their heuristic's value.
Solution wangBranchAndBound(const Instance& shop, Context& context) {
  WangTreeSteps steps(shop, context);
  if (context.usesHeuristics()) wangHeuristicWith(shop, steps.narrator().asFirstLine());
  steps.started();
  Solution solution = WangTree(shop, context, steps).run();
  steps.finished(solution);
  return solution;
}

}  // namespace schedlab::learning_flow_shop
