#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "common/context.hpp"

namespace schedlab {

/// A relaxation of a sequence. A node is an item in some place, and an arc says which node may come
/// straight before it, so a rule for neighbours holds along every path. Splitting the nodes then makes
/// chosen items appear exactly once (Tanaka, Fujikuma and Araki, 2009).
///
/// Once the context has stopped, the network is unfinished and must not be asked anything more.
class Network {
 public:
  static constexpr int kNoNode = -1;
  static constexpr int kMostTracked = 32;

  /// Whether the first item comes somewhere before the second.
  using Precedes = std::function<bool(int, int)>;

  /// Starts with node 0, where all paths begin. `otherBytes` are in use besides.
  Network(int itemCount, double otherBytes, Context& context);

  /// Adds a node with an arc from each of the nodes [first, end) that `mayFollow(item before)` and is reached
  /// by a path shorter than `room`. Without any arc, it adds nothing.
  template <class MayFollow>
  [[gnu::noinline]] void add(int item, double cost, double price, double room, int first, int end,
                             MayFollow mayFollow) {
    if (!makeRoom(1, end - first)) return;
    double least = kInfinity;
    Work work = 20 + 2 * (end - first);
    for (int from = first; from < end; ++from) {
      if (heads_[from] >= room) continue;
      work += 12;
      if (from > 0 && !mayFollow(nodes_[from].item)) continue;
      arcs_.push_back(from);
      least = std::min(least, heads_[from]);
    }
    context_->spend(work);
    if (least < kInfinity) append({cost, item}, least + (cost - price));
  }

  /// Ends the paths shorter than `limit` after the nodes [first, end).
  void close(double limit, int first, int end);

  /// The least cost less prices, with its items in `path`.
  double shortestPath(const std::vector<double>& prices, Sequence& path);

  /// Drops each arc that lies on no path shorter than `limit`. Follows `shortestPath` with the same prices.
  void prune(const std::vector<double>& prices, double limit);

  /// The paths shorter than `limit` that hold each of the items exactly once, and on the right side of every
  /// other item. Follows `prune` with the same prices. Gives up if several items make it grow much more than
  /// one could.
  std::optional<Network> tracking(const Sequence& items, const Precedes& precedes,
                                  const std::vector<double>& prices, double limit) const;

  int nodeCount() const { return countOf(nodes_); }
  int arcCount() const { return countOf(arcs_); }
  std::vector<int> nodesOfEachItem() const;

 private:
  /// Arcs run from earlier nodes to later ones. The first and the last node stand for the two ends,
  /// and have the item number n, whose price is 0. Without any path, only the first is left.
  struct Node {
    double cost = 0;
    int item = 0;
    int arcsEnd = 0;
  };

  /// How far the surviving nodes and arcs have been moved to the front.
  struct Compaction {
    std::vector<int> newNumbers;
    int nodes = 1;
    int arcs = 0;
    int arcsRead = 0;
  };

  class Splitter;

  std::span<const int> arcsInto(int node) const {
    return {arcs_.data() + nodes_[node - 1].arcsEnd, arcs_.data() + nodes_[node].arcsEnd};
  }
  double netCost(int node, const std::vector<double>& prices) const {
    return nodes_[node].item == itemCount_ ? 0 : nodes_[node].cost - prices[nodes_[node].item];
  }

  double bytes() const;
  bool makeRoom(int nodes, int arcs) {
    return (nodes_.size() + nodes <= nodes_.capacity() && arcs_.size() + arcs <= arcs_.capacity()) ||
           grow(nodes, arcs);
  }
  bool grow(int nodes, int arcs);
  void append(Node node, double head);
  void reach(int first, int end, const std::vector<double>& prices);
  void leave(int first, int end, const std::vector<double>& prices, double limit);
  void compact(int first, int end, Compaction& done);
  template <class Visit>
  bool inBlocks(bool backward, Work workPerArc, Visit visit);

  int itemCount_;
  double otherBytes_;
  Context* context_;
  std::vector<Node> nodes_;
  std::vector<int> arcs_;
  /// The shortest path up to and including each node, and from just after it.
  std::vector<double> heads_;
  std::vector<double> tails_;
};

}  // namespace schedlab
