#include "search/network.hpp"

#include <algorithm>
#include <utility>

#include "common/lanes.hpp"

namespace schedlab {
namespace {

constexpr int kNodesPerBlock = 1024;
/// A node with its two lengths, and the indices that a split or a pruning keeps about it.
constexpr double kBytesPerNode = 48;

}  // namespace

Network::Network(int itemCount, double otherBytes, Context& context)
    : itemCount_(itemCount),
      otherBytes_(otherBytes),
      context_(&context),
      nodes_{{0, itemCount, 0}},
      heads_{0} {}

double Network::bytes() const {
  return kBytesPerNode * static_cast<double>(nodes_.capacity()) +
         sizeof(int) * static_cast<double>(arcs_.capacity());
}

/// Room for so many more nodes and arcs. While a list grows, its old copy counts too.
bool Network::grow(int nodes, int arcs) {
  const auto widen = [&](auto& list, std::size_t more, double bytesEach) {
    if (list.size() + more <= list.capacity()) return true;
    const std::size_t capacity = (list.size() + more) * 3 / 2;
    if (!context_->claimMemory(otherBytes_ + bytes() + bytesEach * static_cast<double>(capacity)))
      return false;
    list.reserve(capacity);
    return !context_->spend(static_cast<Work>(list.size()));
  };
  return widen(nodes_, nodes, kBytesPerNode) && widen(arcs_, arcs, sizeof(int));
}

/// The arcs since the last node lead to it.
void Network::append(Node node, double head) {
  node.arcsEnd = arcCount();
  nodes_.push_back(node);
  heads_.push_back(head);
}

void Network::close(double limit, int first, int end) {
  const int before = nodeCount();
  add(itemCount_, 0, 0, limit, first, end, [](int /*item*/) { return true; });
  if (nodeCount() == before) nodes_.resize(1);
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
    if (node > 0) path.push_back(nodes_[node].item);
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
    nodes_[done.nodes] = {nodes_[node].cost, nodes_[node].item, kept};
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

std::vector<int> Network::nodesOfEachItem() const {
  std::vector<int> counts(itemCount_ + 1);
  for (const Node& node : nodes_) ++counts[node.item];
  return counts;
}

}  // namespace schedlab
