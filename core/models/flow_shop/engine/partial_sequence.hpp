#pragma once

#include <memory>
#include <vector>

#include "common/context.hpp"
#include "models/flow_shop/instance.hpp"
#include "shop/shop.hpp"

namespace schedlab::flow_shop {

/// Some of the jobs in an order, which knows what it would cost to insert another.
class PartialSequence {
 public:
  virtual ~PartialSequence() = default;

  virtual const Sequence& sequence() const = 0;
  int size() const { return countOf(sequence()); }

  /// The objective with the job inserted at each position.
  virtual std::vector<double> objectivesWith(int job) = 0;
  /// The earliest position at which that is least.
  virtual int bestPositionFor(int job) = 0;
  virtual void insert(int position, int job) = 0;

  /// The work of one `bestPositionFor`, among this many jobs.
  virtual Work workAt(int size) const = 0;
};

/// For the makespan. It tries all positions in O(nm), with the tables of Taillard (1990).
std::unique_ptr<PartialSequence> emptySequence(const Instance& shop);

/// For a line with any objective and features. It times each trial from the job on, in O(n²m) for all.
std::unique_ptr<PartialSequence> emptySequence(const shop::Shop& shop);

}  // namespace schedlab::flow_shop
