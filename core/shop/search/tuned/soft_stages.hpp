#pragma once

#include <vector>

#include "common/context.hpp"
#include "shop/plan.hpp"
#include "shop/shop.hpp"

namespace schedlab::shop {

/// A plan of a flexible flow shop under a smooth stand-in for the makespan: the sum over all paths of
/// exp(length / softness). The makespan sees only the longest path; this rewards slack on every long one.
///
/// No path returns to a stage. So the sums of the paths that reach a stage, and of those that leave it, do
/// not depend on its own sequences. A sweep goes along all of a stage's machines at once, with the sums
/// before and behind a cut in each, and so knows in constant time exactly what a move at the cuts would
/// change.
class SoftStages {
 public:
  static bool fits(const Shop& shop);
  SoftStages(const Shop& shop, Context& context);

  void load(const Plan& plan);
  Plan plan() const;
  double makespan() const;

  /// It is raised if the sums would leave the range of a double.
  void setSoftness(double softness);
  /// Sweeps the next stage, to and fro through the shop. Moves may add about `heat` times the sum.
  Work sweepNext(double heat);
  /// Whether the last sweep was at an end of the shop.
  bool turned() const { return stage_ == 0 || stage_ == shop_.stationCount() - 1; }
  double sum() const { return sum_; }

 private:
  /// The tasks of a machine from one on.
  struct Rest {
    int task;
    /// The paths that start with that task, and the whole paths that join the machine at it or later.
    double onwards;
    double whole;
  };
  struct Cut {
    /// The paths that end with the last task before it.
    double behind = 0;
    /// The first task is on top, and the bottom stands for none.
    std::vector<Rest> rests;
  };

  Rest before(const Rest& rest, int task) const;
  void sumForwards(int stage);
  void sumBackwards(int stage);
  void attempt(Cut& one, Cut& other, double heat);

  const Shop& shop_;
  Context& context_;
  /// Each machine's tasks.
  std::vector<Sequence> sequences_;
  int stage_ = 0;
  int direction_ = 1;
  double sum_ = 0;

  /// For each task: its own factor, and the paths that reach it from its job and that leave it for its job.
  std::vector<double> factors_;
  std::vector<double> reaching_;
  std::vector<double> leaving_;
  /// For each machine, the path that starts with it.
  std::vector<double> openings_;
  std::vector<Cut> cuts_;
};

}  // namespace schedlab::shop
