#pragma once

#include <array>
#include <vector>

#include "common/context.hpp"
#include "common/lanes.hpp"
#include "shop/search/tabu/graph.hpp"

namespace schedlab::shop::tabu {

/// Times sixteen moves at once, one in each vector lane, for a weighted sum of tardiness or completions.
///
/// All lanes go through the tasks in the graph's present order. The few tasks that a move shifts are timed
/// beforehand, and their ends are patched into its lane as the pass comes by.
class Trials {
 public:
  static constexpr int kLanes = 16;

  Trials(const Shop& shop, const Scale& scale, const Graph& graph);

  /// The job's weighted cost in the graph as it stands.
  double costOf(int job) const { return static_cast<double>(weights_[job]) * excessOf(job); }

  /// After the graph has changed. Moves should then be added from the last tasks to the first.
  void restart();
  /// In this lane, the chain with that ring is ready at `time` once the pass has done the task at `place`.
  void patch(int lane, int place, int ring, int time) {
    patches_.push_back({(ring - graph_.taskCount()) * kLanes + lane, time, lastPatch_[place]});
    lastPatch_[place] = countOf(patches_) - 1;
    firstPlace_ = std::min(firstPlace_, place);
  }
  /// By how much each lane's cost would rise. It clears the patches.
  std::array<float, kLanes> run(Work& work);

 private:
  struct Patch {
    int cell;
    int time;
    int next;
  };

  int excessOf(int job) const {
    return std::max(0, graph_[graph_[graph_.nodeOfJob(job)].before[kJob]].end - dues_[job]);
  }
  void rewind();
  void pass();

  const Graph& graph_;
  std::vector<int> dues_;
  std::vector<float> weights_;
  /// When each job and each machine is ready before the task at `place_`.
  std::vector<int> ready_;
  int place_ = 0;
  /// The same in all lanes, as the pass goes on.
  std::vector<int> cells_;
  std::vector<Patch> patches_;
  std::vector<int> lastPatch_;
  int firstPlace_ = 0;
};

}  // namespace schedlab::shop::tabu
