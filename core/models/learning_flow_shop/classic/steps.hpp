#pragma once

#include <array>
#include <optional>
#include <vector>

#include "models/learning_flow_shop/evaluator.hpp"
#include "search/rule_steps.hpp"

/// What the classic methods say in a step-through. None of it changes what they do.
namespace schedlab::learning_flow_shop {

Narrator narratorOf(const Instance& shop, Context& context);

/// Wang's heuristic, told by this narrator.
Solution wangHeuristicWith(const Instance& shop, const Narrator& narrator);

/// The four orders that the heuristic starts from, by their keys.
void tellFourRules(const Narrator& narrator, const std::array<std::vector<double>, 4>& keys,
                   const std::array<Sequence, 4>& orders);

/// `trial` has the two positions swapped, and `before` is the objective without that.
void tellSwap(const Narrator& narrator, int first, int second, const Sequence& trial, double before,
              bool kept);

void tellAnswer(const Narrator& narrator, const Solution& solution);

/// The states after the first and the second of two adjacent jobs.
struct AdjacentPair {
  TwoMachineEvaluator::State first;
  TwoMachineEvaluator::State second;
};

/// The paper's two lower bounds on the cost of the free jobs.
struct WangBounds {
  double lb1 = 0;
  double lb2 = 0;
};

class WangTreeSteps {
 public:
  WangTreeSteps(const Instance& shop, Context& context);

  const Narrator& narrator() const { return narrator_; }
  void started() const;

  /// The last job of `prefix` makes a node. `swapped` is its last two jobs the other way round, if that
  /// dominates `pair`.
  void visited(const Sequence& prefix, const AdjacentPair& pair, const std::optional<AdjacentPair>& swapped,
               WangBounds bounds, double bound);
  void offerLeaf(const Sequence& sequence) const;
  void finished(const Solution& solution) const;

 private:
  void tellDominated(const Step& node, const Sequence& prefix, const AdjacentPair& pair,
                     const AdjacentPair& swapped) const;
  std::vector<double> rowOf(const Sequence& prefix, const TwoMachineEvaluator::State& state,
                            WangBounds bounds) const;

  const Instance& shop_;
  Narrator narrator_;
  /// The nodes from the root to the latest.
  Sequence ids_{0};
  std::vector<Board::Row> path_;
  int lastId_ = 0;
};

}  // namespace schedlab::learning_flow_shop
