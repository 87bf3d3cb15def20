#pragma once

#include <cstdint>
#include <deque>
#include <optional>

#include "shop/exact/branching.hpp"
#include "shop/exact/crowd_bound.hpp"
#include "shop/exact/memory.hpp"
#include "shop/exact/station_trial.hpp"

/// The exact engine of the general shop: a depth-first search that appends one task, or one job, at a time.
///
/// It keeps one promise: when it leaves a node, no continuation of that node is below the cutoff. Every
/// cut either shows this directly, or maps each continuation to one that is no worse at a node that has
/// been left. docs/shop-solvers.md has the arguments.
///
/// | file | cut |
/// |---|---|
/// | node, branching | Two orders of independent placements are one plan; so are mirrored machines |
/// | outlook | Each job alone |
/// | crowd, crowd_bound | Each station alone, relaxed |
/// | station_trial | Each station alone, in every order |
/// | memory | An earlier node with the same tasks is no worse |
namespace schedlab::shop {

class Tree {
 public:
  /// Without `cuts` it visits every plan once.
  Tree(const Shop& shop, Context& context, bool cuts = true);

  /// What its path from the root to a leaf can take.
  static double bytesFor(const Shop& shop);

  /// Starts again, and looks only for plans that cost less than `aim`.
  void aimBelow(double aim);
  /// Searches until the context stops it. False when nothing is left.
  bool resume();
  double leastOpenBound() const;

 private:
  struct Level {
    Node node;
    std::vector<Branch> branches{};
    int next = 0;
    double bound = -kInfinity;
    std::uint64_t set = 0;
    int id = 0;
  };

  double cutoff() const { return std::min(aim_, context_.cutoff()); }
  void step();
  void descend(const Level& parent, Level& child, int entry);
  void mark(int entry, bool placed);
  /// Sets the level's bound and branches, and says why it is cut, if it is.
  const char* examine(Level& level);
  const char* examinePreemptive(Level& level);
  bool dominated(const Level& level, const Outlook* outlook, double cost);

  const Shop& shop_;
  Context& context_;
  bool cuts_;
  Outlook outlook_;
  CrowdBound crowds_;
  StationTrial trial_;
  Memory memory_;
  /// A deque, so that a level stays put when the path grows.
  std::deque<Level> levels_;
  int depth_ = 0;
  bool started_ = false;
  Plan path_;
  Placed placed_;
  double aim_ = kInfinity;
  int lastId_ = 0;
};

}  // namespace schedlab::shop
