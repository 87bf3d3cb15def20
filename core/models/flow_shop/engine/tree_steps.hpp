#pragma once

#include <map>
#include <vector>

#include "models/flow_shop/engine/machine_bound.hpp"
#include "search/narrator.hpp"

namespace schedlab::flow_shop {

/// What branch and bound says in a step-through. The bounds and the verdicts are the search's; the
/// terms that make up each bound are worked out again here, since the kernels do not keep them.
class TreeSteps {
 public:
  /// Tells of the data, and of the sequence that the context starts with.
  TreeSteps(const Instance& shop, Context& context);

  bool showsBranches() const { return narrator_.fitsBoard(); }

  /// A node gets a child for each free job, at one side. `bounds` is by job.
  void branched(int id, Side side, std::map<int, double> bounds);
  void visited(const TreeNode& node);
  void offerLeaf(const Sequence& sequence) const;
  void finished(const Solution& solution) const;

 private:
  struct Node {
    /// Each from its own end inwards.
    Sequence front{};
    Sequence back{};
    double bound = 0;
    Side side = Side::Front;
    std::map<int, double> bounds{};
    Sequence searched{};
    Sequence cut{};
  };

  /// One machine's bound: the time before the free jobs, their work, and the time after them.
  struct Terms {
    double before;
    double work;
    double after;

    double sum() const { return before + work + after; }
  };

  std::vector<double> marginOf(const Sequence& jobs, Side side) const;
  std::vector<Terms> termsOf(const Node& parent, int job) const;
  int busiestMachine(const Node& parent, int job) const;
  Text nameOf(const Node& node) const;
  Text reasonFor(const TreeNode& node) const;
  Board boardOf(const Node& node) const;
  std::vector<Operation> chartOf(const Node& node) const;

  const Instance& shop_;
  Narrator narrator_;
  MachineLoads loads_;
  /// Those that were searched, by id.
  std::map<int, Node> nodes_{{0, {}}};
  int onBoard_ = 0;
};

}  // namespace schedlab::flow_shop
