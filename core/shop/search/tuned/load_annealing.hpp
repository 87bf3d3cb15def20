#pragma once

#include "shop/search/tuned/cooling.hpp"
#include "shop/search/tuned/loads.hpp"
#include "shop/search/tuned/searcher.hpp"

namespace schedlab::shop {

/// Anneals the jobs' machines towards a makespan just below the best. It pays for the work past that, and a
/// little for all work, so that jobs keep to machines on which they are quick. A move takes a job to another
/// machine, and may send one from there onwards or back.
class LoadAnnealing : public Searcher {
 public:
  LoadAnnealing(const Shop& shop, Context& context, std::shared_ptr<const Loads> loads);
  Work step() override;
  void report() override;

 private:
  void aimAt(double makespan);
  void listChoices();
  int choiceFor(int job);
  /// Of adding this much work to the machine.
  double costOf(int machine, double work) const;
  void put(int job, int machine);
  /// Whether it took a setback.
  bool attempt();

  const Shop& shop_;
  Context& context_;
  std::shared_ptr<const Loads> loads_;
  Cooling cooling_;
  double target_ = kInfinity;
  double listedFor_ = kInfinity;
  /// For each job, the machines that leave the others enough room, the best first.
  std::vector<Sequence> choices_;
  Sequence movable_;

  Sequence machineOf_;
  std::vector<Sequence> jobsOn_;
  Sequence placeOf_;
  std::vector<double> work_;
  std::vector<double> rooms_;
  int overfull_ = 0;
  Sequence best_;
};

}  // namespace schedlab::shop
