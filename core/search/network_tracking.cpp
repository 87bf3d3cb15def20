#include <algorithm>

#include "search/network.hpp"

namespace schedlab {

/// Copies each node once for each set of the tracked items that a path can have met by then.
class Network::Splitter {
 public:
  Splitter(const Network& whole, const Sequence& items, const Precedes& precedes)
      : whole_(whole),
        split_(whole.itemCount_, whole.otherBytes_ + whole.bytes(), *whole.context_),
        rules_(whole.itemCount_ + 1) {
    for (int at = 0; at < countOf(items); ++at) {
      const Set bit = Set{1} << at;
      all_ |= bit;
      for (int item = 0; item < whole.itemCount_; ++item) {
        if (item == items[at]) rules_[item].own = bit;
        if (item == items[at] || precedes(item, items[at])) rules_[item].later |= bit;
        if (item != items[at] && precedes(items[at], item)) rules_[item].earlier |= bit;
      }
    }
    whole.context_->spend(Work{20} * countOf(items) * whole.itemCount_);
  }

  std::optional<Network> run(const std::vector<double>& prices, double limit) {
    const std::vector<Set> ahead = itemsAhead();
    split_.makeRoom(whole_.nodeCount(), whole_.arcCount());
    for (int node = 1; node < whole_.nodeCount() && !whole_.context_->mustStop(); ++node) {
      const double net = whole_.netCost(node, prices);
      const Rule& rule = rules_[whole_.nodes_[node].item];
      gather(node, rule.earlier | (all_ & ~ahead[node] & ~rule.own), rule.later,
             limit - (net + whole_.tails_[node]));
      copy(node, rule.own, net);
      firstCopies_.push_back(split_.nodeCount());
      if (split_.nodeCount() > 3 * whole_.nodeCount()) return std::nullopt;
    }
    if (split_.nodes_.back().item != whole_.itemCount_) split_.nodes_.resize(1);
    split_.otherBytes_ = whole_.otherBytes_;
    return std::move(split_);
  }

 private:
  /// A bit for each tracked item.
  using Set = std::uint32_t;

  /// A copy's number below the set that it has met, so that a plain sort groups the sets.
  using Source = std::uint64_t;
  static Set setOf(Source source) { return static_cast<Set>(source >> 32); }
  static int copyOf(Source source) { return static_cast<int>(static_cast<std::uint32_t>(source)); }

  /// An item's own bit, and the tracked items that must and must not have been met before it.
  struct Rule {
    Set own = 0;
    Set earlier = 0;
    Set later = 0;
  };

  /// By node: the tracked items that some path takes after it.
  [[gnu::noinline]] std::vector<Set> itemsAhead() const {
    std::vector<Set> ahead(whole_.nodes_.size());
    for (int node = whole_.nodeCount() - 1; node > 0; --node) {
      const auto arcs = whole_.arcsInto(node);
      if (whole_.context_->spend(countOf(arcs) + 5)) break;
      const Set fromHere = ahead[node] | rules_[whole_.nodes_[node].item].own;
      for (const int from : arcs) ahead[from] |= fromHere;
    }
    return ahead;
  }

  /// Lists the copies that can come straight before the node.
  [[gnu::noinline]] void gather(int node, Set needed, Set barred, double room) {
    sources_.clear();
    Work work = 20;
    for (const int from : whole_.arcsInto(node)) {
      const int end = firstCopies_[from + 1];
      work += 4 + 4 * (end - firstCopies_[from]);
      for (int copy = firstCopies_[from]; copy < end; ++copy) {
        const Set met = met_[copy];
        if ((met & needed) == needed && (met & barred) == 0 && split_.heads_[copy] < room)
          sources_.push_back(Source{met} << 32 | static_cast<Source>(copy));
      }
    }
    whole_.context_->spend(work + 10 * countOf(sources_));
  }

  /// Makes one copy of the node for each set that its sources have met.
  [[gnu::noinline]] void copy(int node, Set own, double net) {
    if (!split_.makeRoom(countOf(sources_), countOf(sources_))) return;
    if (!std::is_sorted(sources_.begin(), sources_.end())) std::sort(sources_.begin(), sources_.end());
    for (auto source = sources_.begin(); source != sources_.end();) {
      const Set met = setOf(*source);
      double least = kInfinity;
      for (; source != sources_.end() && setOf(*source) == met; ++source) {
        split_.arcs_.push_back(copyOf(*source));
        least = std::min(least, split_.heads_[copyOf(*source)]);
      }
      split_.append(whole_.nodes_[node], least + net);
      met_.push_back(met | own);
    }
  }

  const Network& whole_;
  Network split_;
  std::vector<Rule> rules_;
  Set all_ = 0;
  /// By node of the whole network, and by copy.
  std::vector<int> firstCopies_{0, 1};
  std::vector<Set> met_{0};
  std::vector<Source> sources_;
};

std::optional<Network> Network::tracking(const Sequence& items, const Precedes& precedes,
                                         const std::vector<double>& prices, double limit) const {
  return Splitter(*this, items, precedes).run(prices, limit);
}

}  // namespace schedlab
