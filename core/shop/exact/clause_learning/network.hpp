#pragma once

#include <vector>

#include "shop/exact/clause_learning/arcs.hpp"
#include "shop/exact/clause_learning/clause_store.hpp"
#include "shop/exact/clause_learning/edge_finder.hpp"
#include "shop/exact/clause_learning/sums.hpp"

namespace schedlab::shop::clauses {

/// The variables and all constraints on them.
struct Network {
  Trail trail;
  Arcs arcs;
  ClauseStore clauses;
  Sums sums;
  EdgeFinder edges;
  /// Done since the search last took it.
  Work work = 0;

  /// After the last constraint.
  void finish() {
    arcs.finish(trail);
    sums.finish(trail);
    edges.finish(trail);
    clauses.resize(trail.sideCount());
  }

  /// Until nothing more follows, the cheapest kind of constraint first. False on a conflict.
  bool propagate() {
    for (;;) {
      if (!arcs.propagate(trail, work)) return false;
      const int size = trail.size();
      if (!clauses.propagate(trail, work)) return false;
      if (trail.size() > size) continue;
      if (!sums.propagate(trail, work)) return false;
      if (trail.size() > size) continue;
      if (!edges.propagate(trail, work)) return false;
      if (trail.size() == size) return true;
    }
  }

  /// After the trail has become shorter.
  void rewind() {
    arcs.rewind(trail.size());
    clauses.rewind(trail.size());
    sums.rewind(trail.size());
    edges.rewind(trail.size());
  }
};

}  // namespace schedlab::shop::clauses
