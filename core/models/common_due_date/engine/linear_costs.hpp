#pragma once

#include <vector>

#include "models/common_due_date/engine/boxes.hpp"
#include "search/position_relaxation.hpp"

namespace schedlab::common_due_date {

/// A lower estimate of the objective for the relaxation, whose load is the normal time done.
///
/// No position ends sooner, or has less work done, than under shortest first. So a job pays its true
/// cost at that time, and each unit of extra work pays the least that it can cost the jobs it delays.
/// The estimate holds for the sequences that the relaxation still allows.
class LinearCosts {
 public:
  using Relaxation = PositionRelaxation<LinearCosts>;

  static double bytesFor(int jobCount, int totalSize);

  LinearCosts(const Instance& shop, Boxes& boxes, Context& context);

  /// Fits the estimate to the steps that are left.
  void update(const Steps& steps);

  auto step(int position, int job) const {
    const Place& place = places_[position];
    const Prefix& least = envelope_.least[position];
    const double length = shop_.times[job] * place.workRate;
    const double steeper = place.slopes[job] - (slopeSums_[position] - slopeSums_[position + 1]);
    const double own =
        shop_.costAt(job, least.clock) - place.workRate * place.shortestTime - steeper * least.work;
    return [=, factors = boxes_.after(position).factors.data(),
            work = &boxes_.after(position + 1).work[sizes()[job]]](auto at) {
      return own + length * at(factors) + steeper * at(work);
    };
  }

  /// The least that a unit of delay costs a job in this position or a later one.
  double leastSlope(int position, int job) const { return places_[position].leastSlopes[job]; }

  /// What the jobs after a prefix pay for its extra work, beyond their steps, if their slopes add up to
  /// at least `slopeSum`. The prefix has `count` jobs, and leaves at least one.
  double carriedOver(const Prefix& prefix, int count, double slopeSum) const {
    if (count == 0) return 0;
    const Prefix& soonest = envelope_.least[count - 1];
    const double work = prefix.work - soonest.work;
    const double setups = prefix.clock - soonest.clock + (shop_.setupRate - 1) * work;
    return places_[count].workRate * work + std::max(slopeSum, slopeSums_[count]) * setups;
  }

  const std::vector<int>& sizes() const { return boxes_.sizes(); }
  double bytes() const { return bytesFor(shop_.jobCount(), countOf(boxes_.after(0).factors)); }
  double magnitude() const { return magnitude_; }

 private:
  struct Place {
    /// The actual time of the job here under shortest first.
    double shortestTime = 0;
    /// By job: the least that a unit of delay costs it here, and here or later.
    std::vector<double> slopes{};
    std::vector<double> leastSlopes{};
    /// The least that a unit of work here costs this job and all later ones.
    double workRate = 0;
  };

  const Instance& shop_;
  Boxes& boxes_;
  Context& context_;
  const Envelope& envelope_;
  std::vector<Place> places_;
  /// By position: the least sum of the slopes of different jobs from there to the end.
  std::vector<double> slopeSums_;
  double magnitude_;
};

}  // namespace schedlab::common_due_date
