#pragma once

#include <vector>

#include "models/common_due_date/engine/envelope.hpp"
#include "search/steps.hpp"

namespace schedlab::common_due_date {

/// The states (jobs done, load) of the relaxation, whose load is the normal time done. Each has a box that
/// holds the clock and the work of every allowed path to it. A step takes all of one box into the next.
class Boxes {
 public:
  /// The states with one number of jobs done. Each table goes by load.
  struct Layer {
    /// The least share of its normal time that the next job takes.
    std::vector<double> factors;
    /// The least clock less the due date, the least work, and how far each box reaches beyond them.
    std::vector<double> lateness{};
    std::vector<double> work{};
    std::vector<double> clockSpan{};
    std::vector<double> workSpan{};
    /// The most by which the normal time done exceeds what the load says.
    double cut = 0;
    Loads loads{};

    bool isReached(int load) const { return workSpan[load] > 0; }
  };

  static constexpr int kTables = 5;

  /// Times that are not whole, or that add up to more than `mostLoad`, are rounded to a grid.
  Boxes(const Instance& shop, int mostLoad, Context& context);

  /// Draws the boxes and the envelope in to the steps that are left.
  void fit(const Steps& steps);

  const Layer& after(int count) const { return layers_[count]; }
  const Envelope& envelope() const { return envelope_; }
  const std::vector<int>& sizes() const { return sizes_; }

 private:
  /// The work and the clock of the allowed paths to one state.
  struct Reach {
    double leastWork = kInfinity;
    double soonest = kInfinity;
    double mostWork = -kInfinity;
    double latest = -kInfinity;
  };

  std::vector<Reach> reachAfter(const Steps& steps, int position, const std::vector<Reach>& before);
  void record(int count, const std::vector<Reach>& reached);

  const Instance& shop_;
  Context& context_;
  Envelope envelope_;
  double unit_ = 1;
  std::vector<int> sizes_;
  int totalSize_ = 0;
  /// How far the normal time done can be below what `factors` takes it for.
  double blur_ = 0;
  std::vector<Layer> layers_;
};

}  // namespace schedlab::common_due_date
