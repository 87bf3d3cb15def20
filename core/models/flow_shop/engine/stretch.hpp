#pragma once

#include <numeric>

#include "models/flow_shop/solvers.hpp"

namespace schedlab::flow_shop {

/// A job's times on a stretch of machines. Dropping an end updates their sum and slope in O(1).
class Stretch {
 public:
  Stretch(const Instance& shop, int job)
      : times_(shop.times(job)),
        sum_(std::accumulate(times_.begin(), times_.end(), 0.0)),
        slope_(flow_shop::slope(times_)),
        job_(job) {}

  int job() const { return job_; }
  int firstMachine() const { return first_; }
  int lastMachine() const { return first_ + countOf(times_) - 1; }
  double sum() const { return sum_; }
  double slope() const { return slope_; }

  /// Of the slope. One machine has none, whatever rounding has left.
  int sign() const {
    return times_.size() < 2 ? 0 : static_cast<int>(slope_ > 0) - static_cast<int>(slope_ < 0);
  }

  void dropLast() {
    const double dropped = times_.back();
    times_ = times_.first(times_.size() - 1);
    sum_ -= dropped;
    slope_ += sum_ - countOf(times_) * dropped;
  }

  void dropFirst() {
    const double dropped = times_.front();
    times_ = times_.subspan(1);
    ++first_;
    sum_ -= dropped;
    slope_ -= sum_ - countOf(times_) * dropped;
  }

 private:
  std::span<const double> times_;
  double sum_;
  double slope_;
  int job_;
  int first_ = 0;
};

}  // namespace schedlab::flow_shop
