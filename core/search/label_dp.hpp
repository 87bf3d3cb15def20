#pragma once

#include <algorithm>
#include <deque>
#include <limits>
#include <queue>
#include <vector>

#include "search/label_layer.hpp"
#include "search/prefix_model.hpp"

namespace schedlab {

/// Lower bounds on the cost of a whole sequence, given how it starts. They allow for their own rounding.
///
/// - `enter(rest)` prepares for the prefixes that leave the items `rest`, in ascending order. The
///   list lives until the next `enter`. It returns the work of itself and of one `of`.
/// - `of(state)` bounds such a prefix.
/// - `ofChild(state, item, child)` bounds it with one more item. It is the cheap filter, called far
///   more often. Minus infinity is always right.
///
/// It may also have:
/// - `allows(state, item)`, which refuses next items. From every state, one of the best ways to go
///   on must start with an item that it allows.
/// - `sift(rest, labels)`, a sharper dominance for knowing `rest`. It gives the beaten labels of a set
///   an infinite bound, and returns its work.
/// - `leastDropped()`, if it also gives an infinite bound to labels that might win. None of those had less.
/// - `bytes()`, the memory of its own tables.
template <class B, class State>
concept PrefixBound = requires(B& bound, const State& state, const Sequence& rest) {
  { bound.enter(rest) } -> std::convertible_to<Work>;
  { bound.of(state) } -> std::convertible_to<double>;
  { bound.ofChild(state, 0, state) } -> std::convertible_to<double>;
};

constexpr int kFullWidth = std::numeric_limits<int>::max();

/// A forward dynamic programme over subsets. Each set keeps the orders of its items that no other
/// order beats, and whose bounds are below the best sequence.
///
/// With a `width` it is a beam search: each layer extends only that many labels, those with the
/// least bounds. A model whose states own memory says how much in `stateHeapBytes()`.
template <ComparablePrefixModel M, PrefixBound<typename M::State> B>
class LabelDp {
 public:
  LabelDp(const M& model, B& bound, Context& context, int width)
      : model_(model),
        bound_(bound),
        context_(context),
        width_(width),
        size_(model.size()),
        layer_(size_),
        next_(size_),
        set_(size_),
        child_(model.start()) {}

  Solution run() {
    layer_.add(layer_.numberOf(set_), child_, -kInfinity, {}, beatsAt(0), 0);
    for (int count = 0; count < size_ && layer_.labelCount() > 0; ++count) {
      layer_.close();
      const double limit = layer_.labelCount() > width_ ? beamLimit() : kInfinity;
      room_ = width_;
      leastChild_ = kInfinity;
      for (int number = 0; number < layer_.setCount() && !context_.mustStop(); ++number) {
        if (open(number, limit)) expand(count);
      }
      if (context_.mustStop()) return context_.solution();
      // Every better sequence can start with a child, or with a label that the beam dropped.
      leastOpen_ = std::min(leastChild_, leastDropped_);
      if constexpr (requires { bound_.leastDropped(); })
        leastOpen_ = std::min(leastOpen_, bound_.leastDropped());
      if (leastOpen_ < context_.cutoff()) context_.raiseBound(leastOpen_);
      layer_ = std::exchange(next_, Layer(size_));
    }
    return context_.solutionOf(*this);
  }

  /// As of the last whole layer.
  double leastOpenBound() const { return leastOpen_ < context_.cutoff() ? leastOpen_ : kInfinity; }

 private:
  using State = typename M::State;
  using Layer = LabelLayer<State>;

  auto beatsAt(int count) const {
    return [this, count](const State& a, const State& b) { return model_.excess(a, b, count) <= 0; };
  }

  /// Makes a set the current one, and tightens the bounds of its labels.
  void enter(int number) {
    layer_.read(number, set_);
    rest_.clear();
    for (int item = 0; item < size_; ++item) {
      if (!set_.contains(item)) rest_.push_back(item);
    }
    const Work work = bound_.enter(rest_);
    if constexpr (requires { bound_.sift(rest_, labels_); }) context_.spend(bound_.sift(rest_, labels_));
    for (Label<State>* label : labels_) {
      if (label->bound < kInfinity) label->bound = std::max(label->bound, bound_.of(label->state));
    }
    context_.spend(2 * size_ + work * countOf(labels_));
  }

  /// The greatest bound among the `width_` least.
  [[gnu::noinline]] double beamLimit() {
    std::priority_queue<double> least;
    for (int number = 0; number < layer_.setCount() && !context_.spend(20); ++number) {
      layer_.collect(number, countOf(least) < width_ ? context_.cutoff() : least.top(), labels_);
      if (labels_.empty()) continue;
      enter(number);
      for (const Label<State>* label : labels_) {
        least.push(label->bound);
        if (countOf(least) > width_) least.pop();
      }
    }
    return countOf(least) < width_ ? kInfinity : least.top();
  }

  /// Lists the labels of a set that are to be extended, and says whether there are any.
  [[gnu::noinline]] bool open(int number, double limit) {
    const auto drop = [&](const Label<State>* label) {
      const bool fits = label->bound < limit || (label->bound == limit && room_ > 0);
      if (fits && label->bound < context_.cutoff()) return false;
      leastDropped_ = std::min(leastDropped_, label->bound);
      return true;
    };
    context_.spend(20);
    layer_.collect(number, context_.cutoff(), labels_);
    std::erase_if(labels_, drop);
    if (labels_.empty()) return false;
    enter(number);
    for (const Label<State>* label : labels_) trace(label->link, label->state);
    std::erase_if(labels_, drop);
    // Labels that tie at the limit must not swell the beam without end.
    for (const Label<State>* label : labels_) room_ -= label->bound == limit ? 1 : 0;
    return !labels_.empty();
  }

  [[gnu::noinline]] void expand(int count) {
    if (!context_.claimMemory(bytes(countOf(labels_) * countOf(rest_)))) return;
    const int firstLink = countOf(links_);
    for (const Label<State>* label : labels_) {
      if (context_.countNode(countOf(rest_) * (model_.stepWork() + 5))) return;
      links_.push_back(label->link);
    }
    for (const int item : rest_) {
      int number = -1;
      for (int at = 0; at < countOf(labels_); ++at) {
        const State& state = labels_[at]->state;
        if constexpr (requires { bound_.allows(state, item); }) {
          if (!bound_.allows(state, item)) continue;
        }
        model_.extend(state, item, count, child_);
        const Link link{firstLink + at, item};
        if (count + 1 == size_) {
          trace(link, child_);
          if (child_.cost < context_.cutoff()) context_.improve(prefixOf(link));
          continue;
        }
        const double bound = bound_.ofChild(state, item, child_);
        if (bound >= context_.cutoff()) continue;
        leastChild_ = std::min(leastChild_, std::max(bound, labels_[at]->bound));
        if (number < 0) number = numberWith(item);
        const int compared = next_.add(number, child_, bound, link, beatsAt(count + 1), kMostCompared);
        if (context_.spend(60 + 2 * compared * model_.stepWork())) return;
      }
    }
  }

  int numberWith(int item) {
    set_.toggle(item);
    const int number = next_.numberOf(set_);
    set_.toggle(item);
    return number;
  }

  double bytes(int moreLabels) const {
    double heap = 0;
    double tables = 0;
    if constexpr (requires { model_.stateHeapBytes(); }) heap = model_.stateHeapBytes() + kAllocationBytes;
    if constexpr (requires { bound_.bytes(); }) tables = bound_.bytes();
    const double links = static_cast<double>(links_.size() + labels_.size()) * sizeof(Link);
    return tables + kDequeOverhead * (links + layer_.bytes(0, heap) + next_.bytes(moreLabels, heap));
  }

  Sequence prefixOf(Link link) const {
    Sequence prefix;
    for (; link.item >= 0; link = links_[link.previous]) prefix.push_back(link.item);
    std::reverse(prefix.begin(), prefix.end());
    return prefix;
  }

  void trace(Link link, const State& state) {
    if (link.item < 0 || width_ != kFullWidth) return;
    context_.trace([&] {
      Sequence items = prefixOf(link);
      std::sort(items.begin(), items.end());
      return stateStep(items, Side::Front, link.item, state.cost);
    });
  }

  /// Long lists of labels are left to the sieve, if there is one.
  static constexpr int kMostCompared = requires(B & bound, std::vector<Label<State>*>& labels) {
    bound.sift(Sequence(), labels);
  }
  ? 6 : kFullWidth;
  static constexpr double kAllocationBytes = 16;
  static constexpr double kDequeOverhead = 1.03;

  const M& model_;
  B& bound_;
  Context& context_;
  int width_;
  int size_;
  Layer layer_;
  Layer next_;
  /// The links of all labels that were extended.
  std::deque<Link> links_;

  ItemSet set_;
  Sequence rest_;
  std::vector<Label<State>*> labels_;
  State child_;

  int room_ = 0;
  double leastChild_ = kInfinity;
  double leastDropped_ = kInfinity;
  double leastOpen_ = -kInfinity;
};

/// Improves the context's best sequence, so one must have been offered, and raises its bound. The
/// solution has a proof unless the run was stopped or the beam dropped a label that might have won.
template <ComparablePrefixModel M, PrefixBound<typename M::State> B>
Solution labelDp(const M& model, B& bound, Context& context, int width = kFullWidth) {
  return LabelDp<M, B>(model, bound, context, width).run();
}

}  // namespace schedlab
