#pragma once

#include <algorithm>
#include <vector>

#include "models/batch_tardiness/solvers.hpp"

namespace schedlab::batch_tardiness {

/// Turns the relaxations' paths into sequences, and improves them, with `share` of all the work, and
/// less for as long as they bring nothing.
class PathRepair {
 public:
  PathRepair(const Instance& instance, double share, Context& context)
      : instance_(instance), context_(context), share_(share), start_(context.workDone()) {}

  void operator()(const Sequence& path, const std::vector<int>& uses) {
    const Work before = context_.workDone();
    if (static_cast<double>(searched_) >= share_ * static_cast<double>(before - start_)) return;
    const double best = context_.bestObjective();
    iterateDynasearch(instance_, repaired(path, uses), 0, context_);
    searched_ += (context_.workDone() - before) * std::min(1 + fruitless_ / kPatience, kMostSlowing);
    fruitless_ = context_.bestObjective() < best ? 0 : fruitless_ + 1;
  }

 private:
  static constexpr int kPatience = 8;
  static constexpr int kMostSlowing = 5;

  /// Orders the batches by their mean end on the path, or if it misses them, by their end in the best
  /// sequence.
  Sequence repaired(const Sequence& path, const std::vector<int>& uses) const {
    std::vector<double> ends(instance_.size());
    int units = 0;
    for (const int batch : context_.best()) ends[batch] = units += instance_.batches[batch].size;
    for (const int batch : path) ends[batch] = 0;
    units = 0;
    for (const int batch : path) {
      units += instance_.batches[batch].size;
      ends[batch] += static_cast<double>(units) / uses[batch];
    }
    return ascending(ends);
  }

  const Instance& instance_;
  Context& context_;
  double share_;
  Work start_;
  /// The work of the repairs, in which a long fruitless run counts several times.
  Work searched_ = 0;
  int fruitless_ = 0;
};

}  // namespace schedlab::batch_tardiness
