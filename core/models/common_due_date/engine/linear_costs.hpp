#pragma once

#include <vector>

#include "models/common_due_date/engine/envelope.hpp"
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

  /// Times that are not whole, or that add up to more than `mostLoad`, are rounded to a grid.
  LinearCosts(const Instance& shop, int mostLoad, Context& context);

  /// Fits the estimate to the steps that are left.
  void update(const Relaxation& relaxation);

  auto step(int position, int job) const {
    const Place& place = places_[position];
    const double own =
        shop_.costAt(job, envelope_.least[position].clock) - place.workRate * place.shortestTime;
    const double length = shop_.times[job] * place.workRate;
    const double steeper = place.slopes[job] - (slopeSums_[position] - slopeSums_[position + 1]);
    return [=, factors = place.factors.data(), extra = &place.extraWork[sizes_[job]]](auto at) {
      return own + length * at(factors) + steeper * at(extra);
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

  const Envelope& envelope() const { return envelope_; }
  const std::vector<int>& sizes() const { return sizes_; }
  double bytes() const { return bytesFor(shop_.jobCount(), totalSize_); }
  double magnitude() const { return magnitude_; }

 private:
  struct Place {
    /// The actual time of the job here under shortest first.
    double shortestTime = 0;
    /// The most by which the normal time before the position exceeds what its load says.
    double cut = 0;
    /// By the load before the position: the least share of its normal time that a job takes.
    std::vector<double> factors{};
    /// By the load after it: the least work done, less that of shortest first.
    std::vector<double> extraWork{};
    /// By job: the least that a unit of delay costs it here, and here or later.
    std::vector<double> slopes{};
    std::vector<double> leastSlopes{};
    /// The least that a unit of work here costs this job and all later ones.
    double workRate = 0;
  };

  /// The work and the clock of the allowed paths to one state.
  struct Reach {
    double leastWork = kInfinity;
    double mostWork = -kInfinity;
    double latest = -kInfinity;
  };

  std::vector<Reach> reachAfter(const Relaxation& relaxation, int position, const std::vector<Reach>& before);
  void fit(int position, const std::vector<Reach>& after);
  void findSlopes(const Relaxation& relaxation);

  const Instance& shop_;
  Context& context_;
  Envelope envelope_;
  double unit_ = 1;
  std::vector<int> sizes_;
  int totalSize_ = 0;
  /// How far the normal time done can be below what `factors` takes it for.
  double blur_ = 0;
  std::vector<Place> places_;
  /// By position: the least sum of the slopes of different jobs from there to the end.
  std::vector<double> slopeSums_;
  double magnitude_;
};

}  // namespace schedlab::common_due_date
