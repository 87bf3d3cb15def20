#pragma once

#include "shop/search/tuned/knapsack.hpp"
#include "shop/search/tuned/loads.hpp"
#include "shop/search/tuned/searcher.hpp"

namespace schedlab::shop {

/// Decides whether the jobs fit the machines by a given makespan, and so halves the gap between the bound and
/// the best plan until it is closed. The times must lie on a grid.
///
/// Give each job any price, and let each machine take the dearest jobs that fit it. If the jobs can be
/// packed, the machines take at least the sum of all prices. So a shortfall cuts the node, and a job cannot
/// go to a machine that would lose more than the surplus by taking it. Subgradient steps look for such prices
/// (Fisher, Jaikumar and Van Wassenhove, 1986). They are whole numbers, so no cut depends on rounding.
class PackingTree : public Searcher {
 public:
  PackingTree(const Shop& shop, Context& context, std::shared_ptr<const Loads> loads, double knapsackBytes);
  Work step() override;

 private:
  struct Option {
    int job;
    int machine;
    double time;
    /// How often the machine has lately taken the job.
    float share = 0;
    bool open = true;
  };
  /// An option that was taken or closed. A guess is a taken one whose other branch is still to come.
  struct Change {
    enum Kind { kClosed, kTaken, kGuessed } kind;
    int option;
  };

  void aimAt(double makespan);
  bool live(const Option& option) const;
  void close(int option);
  void take(int option, Change::Kind kind);
  /// Takes the options that are a job's last. False if a job has none.
  bool propagate();
  void scalePrices();
  /// The machines' surplus at the present prices, after closing what it rules out.
  std::int64_t relax();
  bool offerIfPacked();
  void movePrices(std::int64_t surplus);
  void branch();
  void backtrack();

  const Shop& shop_;
  Context& context_;
  std::shared_ptr<const Loads> loads_;
  int knapsackCells_;
  double target_ = kInfinity;
  /// Machine by machine.
  std::vector<Option> options_;
  std::vector<Change> trail_;
  Sequence machineOf_;
  std::vector<double> rooms_;
  int stepsLeft_ = 0;

  std::vector<double> prices_;
  std::vector<double> direction_;
  Knapsack knapsack_;
  Sequence live_;
  std::vector<std::int64_t> losses_;
  /// For each job: how many machines took it, and one of them.
  Sequence takers_;
  Sequence taker_;
  Work work_ = 0;
};

}  // namespace schedlab::shop
