#include "models/batch_tardiness/engine/network.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "common/lanes.hpp"

namespace schedlab::batch_tardiness {
namespace {

constexpr int kNoNode = -1;
constexpr int kNodesPerBlock = 1024;
/// A node with its two lengths, and the indices that a split or a pruning keeps about it.
constexpr double kBytesPerNode = 40;

}  // namespace

Network::Network(int batchCount, double otherBytes, Context& context)
    : batchCount_(batchCount),
      otherBytes_(otherBytes),
      context_(&context),
      nodes_{{0, batchCount, 0}},
      heads_{0} {}

double Network::bytes() const {
  return kBytesPerNode * static_cast<double>(nodes_.capacity()) +
         sizeof(int) * static_cast<double>(arcs_.capacity());
}

/// Room for so many more nodes and arcs. While a list grows, its old copy counts too.
bool Network::makeRoom(int nodes, int arcs) {
  const auto grow = [&](auto& list, std::size_t more, double bytesEach) {
    if (list.size() + more <= list.capacity()) return true;
    const std::size_t capacity = (list.size() + more) * 3 / 2;
    if (!context_->claimMemory(otherBytes_ + bytes() + bytesEach * static_cast<double>(capacity)))
      return false;
    list.reserve(capacity);
    return !context_->spend(static_cast<Work>(list.size()));
  };
  return grow(nodes_, nodes, kBytesPerNode) && grow(arcs_, arcs, sizeof(int));
}

/// Adds the node, unless no arc leads to it. `sourceFor` turns each candidate into a node or `kNoNode`, and
/// there is an arc from each such node whose head is below `room`.
template <class SourceFor>
[[gnu::noinline]] int Network::addNode(Node node, double net, double room, std::span<const int> candidates,
                                       SourceFor sourceFor) {
  if (context_->spend(6 * countOf(candidates) + 20) || !makeRoom(1, countOf(candidates))) return kNoNode;
  double least = kInfinity;
  for (const int candidate : candidates) {
    const int from = sourceFor(candidate);
    if (from == kNoNode || heads_[from] >= room) continue;
    arcs_.push_back(from);
    least = std::min(least, heads_[from]);
  }
  if (least == kInfinity) return kNoNode;
  node.arcsEnd = arcCount();
  nodes_.push_back(node);
  heads_.push_back(least + net);
  return nodeCount() - 1;
}

Network::Network(const Instance& instance, const Dominance& dominance, const Grid& grid,
                 const std::vector<double>& prices, double limit, Context& context)
    : Network(instance.size(), grid.bytes(), context) {
  std::vector<int> firstNode{0, 1};
  std::vector<int> candidates;
  const auto endingAt = [&](int slot) -> std::span<const int> {
    candidates.resize(firstNode[slot + 1] - firstNode[slot]);
    std::iota(candidates.begin(), candidates.end(), firstNode[slot]);
    return candidates;
  };
  for (int slot = 1; slot <= grid.lastSlot() && !context.spend(10); ++slot) {
    const int units = slot * grid.slotSize();
    for (const int batch : grid.endingAt(slot)) {
      const double cost = instance.cost(batch, units);
      const double net = cost - prices[batch];
      const double room = limit - (net + grid.restAfter(batch, slot));
      addNode({cost, batch}, net, room, endingAt(slot - grid.lengths()[batch]), [&](int from) {
        if (heads_[from] >= room) return kNoNode;
        return from == 0 || dominance.mayFollow(nodes_[from].batch, batch, units) ? from : kNoNode;
      });
    }
    firstNode.push_back(nodeCount());
  }
  if (context.mustStop()) return;
  const int sink =
      addNode({0, batchCount_}, 0, limit, endingAt(grid.lastSlot()), [](int from) { return from; });
  if (sink == kNoNode) nodes_.resize(1);
}

Network Network::tracking(int batch, const std::vector<double>& prices, double limit) const {
  Network split(batchCount_, otherBytes_ + bytes(), *context_);
  // Each node's copy for the paths that have not met the batch yet, and for those that have.
  std::vector<std::array<int, 2>> copies{{0, kNoNode}};
  copies.reserve(nodes_.size());
  split.makeRoom(nodeCount(), arcCount());
  for (int node = 1; node < nodeCount() && !context_->mustStop(); ++node) {
    const double net = netCost(node, prices);
    const auto copyFrom = [&](int met) {
      return split.addNode(nodes_[node], net, limit - (net + tails_[node]), arcsInto(node),
                           [&](int from) { return copies[from][met]; });
    };
    const bool isBatch = nodes_[node].batch == batch;
    const int without = isBatch || node == nodeCount() - 1 ? kNoNode : copyFrom(0);
    copies.push_back({without, copyFrom(isBatch ? 0 : 1)});
  }
  if (copies.back()[1] == kNoNode) split.nodes_.resize(1);
  split.otherBytes_ = otherBytes_;
  return split;
}

/// Calls `visit(first, end)` on all nodes but the first, and returns false if the context stops it.
template <class Visit>
bool Network::inBlocks(bool backward, Work workPerArc, Visit visit) {
  const int blocks = (nodeCount() + kNodesPerBlock - 2) / kNodesPerBlock;
  const Work work = workPerArc * (arcCount() + Work{8} * nodeCount()) / std::max(blocks, 1);
  for (int block = 0; block < blocks; ++block) {
    if (context_->spend(work)) return false;
    const int first = 1 + kNodesPerBlock * (backward ? blocks - 1 - block : block);
    visit(first, std::min(first + kNodesPerBlock, nodeCount()));
  }
  return true;
}

[[gnu::noinline]] void Network::reach(int first, int end, const std::vector<double>& prices) {
  using Pair = lanes::Vector<double>;
  double* heads = heads_.data();
  for (int node = first; node < end; ++node) {
    const auto arcs = arcsInto(node);
    const int* arc = arcs.data();
    const int* last = arc + arcs.size() - 1;
    Pair least{heads[*last], heads[*last]};
    for (; arc < last; arc += 2) least = lanes::min(least, Pair{heads[arc[0]], heads[arc[1]]});
    heads[node] = lanes::min(least, Pair{least[1], least[0]})[0] + netCost(node, prices);
  }
}

double Network::shortestPath(const std::vector<double>& prices, Sequence& path) {
  path.clear();
  if (nodeCount() == 1 || !inBlocks(false, 1, [&](int first, int end) { reach(first, end, prices); }))
    return kInfinity;
  for (int node = nodeCount() - 1; node > 0;) {
    const auto arcs = arcsInto(node);
    node = *std::min_element(arcs.begin(), arcs.end(), [&](int a, int b) { return heads_[a] < heads_[b]; });
    if (node > 0) path.push_back(nodes_[node].batch);
  }
  std::reverse(path.begin(), path.end());
  return heads_[nodeCount() - 1];
}

/// Passes the tails back along the arcs that lie on a short enough path, and marks the others.
[[gnu::noinline]] void Network::leave(int first, int end, const std::vector<double>& prices, double limit) {
  for (int node = end - 1; node >= first; --node) {
    if (tails_[node] == kInfinity) continue;
    const double rest = tails_[node] + netCost(node, prices);
    for (int arc = nodes_[node - 1].arcsEnd; arc < nodes_[node].arcsEnd; ++arc) {
      const int from = arcs_[arc];
      if (heads_[from] + rest < limit) {
        tails_[from] = std::min(tails_[from], rest);
      } else {
        arcs_[arc] = kNoNode;
      }
    }
  }
}

[[gnu::noinline]] void Network::compact(int first, int end, Compaction& done) {
  for (int node = first; node < end; ++node) {
    const int firstArc = std::exchange(done.arcsRead, nodes_[node].arcsEnd);
    if (tails_[node] == kInfinity) continue;
    int kept = done.arcs;
    for (int arc = firstArc, arcsEnd = done.arcsRead; arc < arcsEnd; ++arc) {
      const int from = arcs_[arc] == kNoNode ? kNoNode : done.newNumbers[arcs_[arc]];
      if (from != kNoNode) arcs_[kept++] = from;
    }
    if (kept == done.arcs) continue;
    done.arcs = kept;
    nodes_[done.nodes] = {nodes_[node].cost, nodes_[node].batch, kept};
    tails_[done.nodes] = tails_[node];
    done.newNumbers[node] = done.nodes++;
  }
}

void Network::prune(const std::vector<double>& prices, double limit) {
  tails_.assign(nodes_.size(), kInfinity);
  tails_.back() = 0;
  if (!inBlocks(true, 2, [&](int first, int end) { leave(first, end, prices, limit); })) return;
  Compaction done{std::vector<int>(nodes_.size(), kNoNode)};
  done.newNumbers[0] = 0;
  if (!inBlocks(false, 2, [&](int first, int end) { compact(first, end, done); })) return;
  nodes_.resize(done.newNumbers.back() == kNoNode ? 1 : done.nodes);
  arcs_.resize(done.arcs);
}

std::vector<int> Network::nodesOfEachBatch() const {
  std::vector<int> counts(batchCount_ + 1);
  for (const Node& node : nodes_) ++counts[node.batch];
  return counts;
}

}  // namespace schedlab::batch_tardiness
