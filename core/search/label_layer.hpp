#pragma once

#include <deque>
#include <utility>
#include <vector>

#include "search/set_index.hpp"

namespace schedlab {

/// The last item of a prefix, and where the link of the prefix before it is kept.
struct Link {
  int previous = -1;
  int item = -1;
};

/// One order of a set of items.
template <class State>
struct Label {
  State state;
  /// No sequence that starts this way costs less.
  double bound = 0;
  Link link{};
  /// The next label of the same set.
  int next = -1;
};

/// The sets of one size, each with the labels that no other label of the set beats.
template <class State>
class LabelLayer {
 public:
  explicit LabelLayer(int itemCount) : sets_(itemCount) {}

  int setCount() const { return sets_.size(); }
  int labelCount() const { return labelCount_; }
  void read(int number, ItemSet& set) const { sets_.read(number, set); }
  void close() { sets_.close(); }

  int numberOf(const ItemSet& set) {
    const int number = sets_.numberOf(set);
    if (number == countOf(heads_)) heads_.push_back(-1);
    return number;
  }

  /// Adds a label to a set unless one there `beats` it, and removes those that it beats. Of two that
  /// tie, the older stays. It is compared with the latest `mostCompared` labels at most. Returns how many.
  template <class Beats>
  int add(int number, const State& state, double bound, Link link, Beats beats, int mostCompared) {
    int compared = 0;
    for (int* at = &heads_[number]; *at >= 0 && compared < mostCompared;) {
      Label<State>& other = labels_[*at];
      ++compared;
      if (beats(other.state, state)) return compared;
      if (beats(state, other.state)) {
        const int beaten = std::exchange(*at, other.next);
        other.next = std::exchange(free_, beaten);
        --labelCount_;
      } else {
        at = &other.next;
      }
    }
    ++labelCount_;
    if (free_ < 0) {
      labels_.push_back({state, bound, link, std::exchange(heads_[number], countOf(labels_))});
      return compared;
    }
    Label<State>& reused = labels_[free_];
    const int index = std::exchange(free_, reused.next);
    reused.state = state;
    reused.bound = bound;
    reused.link = link;
    reused.next = std::exchange(heads_[number], index);
    return compared;
  }

  /// Lists the labels of a set whose bounds are below `limit`.
  void collect(int number, double limit, std::vector<Label<State>*>& found) {
    found.clear();
    for (int at = heads_[number]; at >= 0; at = labels_[at].next) {
      if (labels_[at].bound < limit) found.push_back(&labels_[at]);
    }
  }

  /// The most memory that it takes while `more` labels are added, if a state owns `heapBytes`.
  double bytes(int more, double heapBytes) const {
    return sets_.bytes(more) + (countOf(heads_) + more) * 4.0 +
           (countOf(labels_) + more) * (sizeof(Label<State>) + heapBytes);
  }

 private:
  SetIndex sets_;
  std::deque<int> heads_;
  std::deque<Label<State>> labels_;
  int free_ = -1;
  int labelCount_ = 0;
};

}  // namespace schedlab
