#pragma once

#include <cstdint>
#include <vector>

#include "common/context.hpp"
#include "shop/search/tabu/graph.hpp"

namespace schedlab::shop::tabu {

/// Tabu search from one plan: each step makes the best move that puts back no order that a recent one undid.
/// A subclass says which moves there are, and what each would cost.
class Walk {
 public:
  Walk(const Walk&) = delete;
  Walk& operator=(const Walk&) = delete;
  virtual ~Walk() = default;

  /// How many pairs of a task and a machine there are.
  static double modeCountOf(const Shop& shop);

  void begin(const Plan& plan);
  /// Goes on until this many moves in a row have found nothing better. False if the context stopped it first.
  bool run(std::int64_t patience);

  const Plan& best() const { return best_; }
  /// The same in the order of time, so that a place in it is a moment. It ends the walk.
  Plan bestInTime();
  double bestCost() const { return bestCost_; }
  /// About what one move takes.
  virtual double workPerMove() const = 0;

 protected:
  struct Mode {
    int machine;
    int normal;
  };

  Walk(const Shop& shop, const Scale& scale, Context& context, int tenure);

  /// Of the graph as it stands, in ticks.
  virtual double cost() const = 0;
  /// Calls `weigh` for each move.
  virtual void scan() = 0;

  void weigh(const Move& move, double cost, bool isTabu) {
    if (!isTabu || cost < bestCost_) {
      if (cost <= allowed_.cost) allowed_.show(move, cost, random_);
    } else if (allowed_.ties == 0) {
      forbidden_.show(move, 0, random_);
    }
  }
  /// No dearer move can be chosen any more in this step.
  double costToBeat() const { return allowed_.cost; }

  /// Whether `first` may not be put back before `second`, or back on the machine whose node that is.
  bool forbids(int first, int second) const { return tabu_[slotOf(first, second)] > clock_; }
  /// The same for a move, and one of the tasks that it shifts.
  bool forbids(const Move& move, int shifted) const {
    if (move.way == Move::kOtherMachine)
      return forbids(move.task, graph_.nodeOfMachine(graph_[move.behind].machine));
    return shifted != move.task &&
           (move.way == Move::kLater ? forbids(shifted, move.task) : forbids(move.task, shifted));
  }

  /// Calls `visit(move)` for each place on that machine that is worth trying, until it returns false.
  template <class Visit>
  void forEachPlace(int task, const Mode& mode, Visit visit) {
    const Graph::Node& node = graph_[task];
    const int ready = graph_.readyIn(kJob, task);
    const int ring = graph_.nodeOfMachine(mode.machine);
    for (int behind = ring; !graph_.mayReach(node.after[kJob], behind); work_ += 4) {
      const int ahead = graph_[behind].after[kMachine];
      // There is no gain in going ahead of a task that ends before this one is ready.
      if (ahead == ring || (graph_[ahead].end > ready && !graph_.mayReach(ahead, node.before[kJob]))) {
        if (!visit(Move{task, behind, mode.normal}) || ahead == ring) return;
      }
      behind = ahead;
    }
  }

  const Shop& shop_;
  Random& random_;
  Graph graph_;
  /// For each task of a flexible shop.
  std::vector<std::vector<Mode>> modes_;
  Work work_ = 0;

 private:
  /// The least of what it is shown. Ties are decided by lot.
  struct Pick {
    Move move;
    double cost = kInfinity;
    int ties = 0;

    void show(const Move& other, double otherCost, Random& random);
  };

  static constexpr unsigned kTabuSlots = 1 << 16;

  unsigned slotOf(int first, int second) const { return (keys_[first] + second) & (kTabuSlots - 1); }
  void step();
  void forbidReturn(const Move& move);
  void keepBest(double cost);

  Context& context_;
  std::vector<unsigned> keys_;
  /// Until when each pair is forbidden. Pairs that share a slot only forbid a little too much.
  std::vector<std::uint32_t> tabu_;
  std::uint32_t clock_ = 0;
  int tenure_;
  Pick allowed_;
  Pick forbidden_;

  Plan best_;
  double bestCost_ = 0;
  double offeredCost_ = kInfinity;
  std::int64_t sinceBest_ = 0;
};

}  // namespace schedlab::shop::tabu
