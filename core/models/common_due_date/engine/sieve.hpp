#pragma once

#include <utility>
#include <vector>

#include "models/common_due_date/engine/envelope.hpp"
#include "models/common_due_date/engine/slopes.hpp"
#include "search/label_layer.hpp"

namespace schedlab::common_due_date {

/// Drops the orders of one set of jobs that cannot be the best way to start, knowing the jobs left.
///
/// An order goes if another beats it whatever follows, or if a blend of two others does. The cost of what
/// follows is almost linear in the clock and the work, so then one of those two beats it.
class Sieve {
 public:
  using Labels = std::vector<Label<Prefix>*>;

  Sieve(const Instance& shop, const Envelope& envelope);

  /// Gives the beaten labels an infinite bound, and returns the work.
  Work sift(const Sequence& rest, Labels& labels);

 private:
  void findSlopes(const Sequence& rest, const Labels& labels);
  void sortByOutlook(Labels& labels);
  /// The values of the jobs that are left, in the given order.
  const std::vector<double>& gather(const Sequence& order, const std::vector<double>& values);
  bool beats(const Prefix& first, const Prefix& second) const;
  bool blendBeats(const Prefix& low, const Prefix& high, const Prefix& middle) const;

  /// The clock of a typical later job, but for what is the same after each label.
  double outlook(const Prefix& prefix) const { return prefix.clock + lag_ * prefix.work; }

  const Instance& shop_;
  /// The positions before this one are sure to be early.
  int firstLate_;
  /// By job: how much its slope rises at the due date, α − β.
  std::vector<double> bends_;
  Sequence byPenalty_;
  Sequence byAward_;
  Sequence byBend_;
  /// By job: the lesser of α and β.
  std::vector<double> gentlest_;
  Sequence byGentlest_;

  std::vector<std::pair<double, Label<Prefix>*>> keyed_;
  std::vector<char> left_;
  std::vector<double> gathered_;
  SlopeRange slopes_;
  double lag_ = 0;
  double leastSetup_ = 0;
  /// How many of the jobs left can be early.
  int early_ = 0;
  /// The sums of the greatest bends, for as many jobs as can be either early or late.
  std::vector<double> bendSums_;
};

}  // namespace schedlab::common_due_date
