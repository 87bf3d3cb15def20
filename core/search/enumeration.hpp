#pragma once

#include <vector>

#include "common/catalog.hpp"
#include "search/prefix_model.hpp"

namespace schedlab {

inline SolverInfo enumerationInfo() {
  return {.id = "enumerate",
          .name = say("search.enumerate.name"),
          .summary = say("search.enumerate.summary"),
          .kind = SolverKind::Exact,
          .sizeLimit = 10};
}

/// Tries every permutation in lexicographic order, so the first of the best ones stays.
template <PrefixModel M>
class Enumeration {
 public:
  Enumeration(const M& model, Context& context)
      : model_(model),
        context_(context),
        sequence_(inputOrder(model.size())),
        states_(model.size() + 1, model.start()) {}

  Solution run() {
    context_.improve(sequence_);
    return context_.exhaust([&] { fill(0); });
  }

 private:
  void fill(int position) {
    const int size = model_.size();
    if (position == size) {
      if (context_.countNode(3 * model_.stepWork() + 20)) return;
      if (states_[size].cost < context_.cutoff()) context_.improve(sequence_);
      return;
    }
    // Swapping each later item forward in turn keeps the rest in ascending order.
    for (int next = position; next < size && !context_.mustStop(); ++next) {
      std::swap(sequence_[position], sequence_[next]);
      model_.extend(states_[position], sequence_[position], position, states_[position + 1]);
      fill(position + 1);
    }
    relocate(sequence_, position, size - 1);
  }

  const M& model_;
  Context& context_;
  Sequence sequence_;
  std::vector<typename M::State> states_;
};

template <PrefixModel M>
Solution enumerate(const M& model, Context& context) {
  return Enumeration<M>(model, context).run();
}

}  // namespace schedlab
