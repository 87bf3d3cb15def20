#pragma once

#include <span>
#include <vector>

#include "models/batch_tardiness/engine/grid.hpp"

namespace schedlab::batch_tardiness {

/// The second relaxation. A node is a batch that ends at some point, and an arc says which node may come
/// straight before it, so the rule for neighbours holds along every path. Splitting the nodes then makes
/// chosen batches appear exactly once (Tanaka, Fujikuma and Araki, 2009).
///
/// Once the context has stopped, the network is unfinished and must not be asked anything more.
class Network {
 public:
  /// Takes what a pruned grid has left.
  Network(const Instance& instance, const Dominance& dominance, const Grid& grid,
          const std::vector<double>& prices, double limit, Context& context);

  /// As for the grid.
  double shortestPath(const std::vector<double>& prices, Sequence& path);
  void prune(const std::vector<double>& prices, double limit);

  /// The paths shorter than `limit` that hold the batch exactly once. Follows `prune` with the same prices.
  Network tracking(int batch, const std::vector<double>& prices, double limit) const;

  int nodeCount() const { return countOf(nodes_); }
  int arcCount() const { return countOf(arcs_); }
  std::vector<int> nodesOfEachBatch() const;

 private:
  /// Arcs run from earlier nodes to later ones. The first and the last node stand for the two ends,
  /// and have the batch number n, whose price is 0. Without any path, only the first is left.
  struct Node {
    double cost = 0;
    int batch = 0;
    int arcsEnd = 0;
  };

  /// How far the surviving nodes and arcs have been moved to the front.
  struct Compaction {
    std::vector<int> newNumbers;
    int nodes = 1;
    int arcs = 0;
    int arcsRead = 0;
  };

  Network(int batchCount, double otherBytes, Context& context);

  std::span<const int> arcsInto(int node) const {
    return {arcs_.data() + nodes_[node - 1].arcsEnd, arcs_.data() + nodes_[node].arcsEnd};
  }
  double netCost(int node, const std::vector<double>& prices) const {
    return nodes_[node].batch == batchCount_ ? 0 : nodes_[node].cost - prices[nodes_[node].batch];
  }

  double bytes() const;
  bool makeRoom(int nodes, int arcs);
  template <class SourceFor>
  int addNode(Node node, double net, double room, std::span<const int> candidates, SourceFor sourceFor);
  void reach(int first, int end, const std::vector<double>& prices);
  void leave(int first, int end, const std::vector<double>& prices, double limit);
  void compact(int first, int end, Compaction& done);
  template <class Visit>
  bool inBlocks(bool backward, Work workPerArc, Visit visit);

  int batchCount_;
  double otherBytes_;
  Context* context_;
  std::vector<Node> nodes_;
  std::vector<int> arcs_;
  /// The shortest path up to and including each node, and from just after it.
  std::vector<double> heads_;
  std::vector<double> tails_;
};

}  // namespace schedlab::batch_tardiness
