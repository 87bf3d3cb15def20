#pragma once

#include <vector>

#include "common/context.hpp"
#include "shop/plan.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// Books whole jobs one after another, each task into the gap in which it ends soonest. Unlike
/// dispatching, it keeps a machine waiting for a job that matters more.
///
/// Its times are estimates: a task that slips in ahead may shorten a setup or teach the machine.
class GapFiller {
 public:
  explicit GapFiller(const Shop& shop);

  /// Takes over the bookings of the first `count` jobs that `other` booked.
  void copyFirst(const GapFiller& other, int count);
  /// After all its `after` jobs. Returns its completion.
  double book(int job);
  double completion(int job) const { return completions_[job]; }
  /// Once every job is booked.
  Plan plan() const;
  Work takeWork();

 private:
  struct Booking {
    double start = 0;
    double end = kInfinity;
    int task = 0;
    int family = 0;
    /// How many tasks were booked before it.
    int turn = 0;
  };
  struct Gap {
    Booking booking{};
    int machine = 0;
    int place = 0;
  };

  Gap gapOn(int machine, int task, double normalTime, double ready);
  Gap bestGap(int task, double ready);

  const Shop* shop_;
  /// For each machine, in the order of time.
  std::vector<std::vector<Booking>> bookings_;
  std::vector<double> completions_;
  /// The number of tasks that were booked before the first job, the second, and so on.
  std::vector<int> turns_{0};
  /// Learning by position, with the work curve taken at the mean time.
  std::vector<double> factors_;
  std::vector<int> open_;
  Work work_ = 0;
};

}  // namespace schedlab::shop
