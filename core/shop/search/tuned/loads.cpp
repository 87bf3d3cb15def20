#include "shop/search/tuned/loads.hpp"

#include <cmath>

namespace schedlab::shop {

bool Loads::fit(const Shop& shop, double bytes) {
  return shop.layout == Layout::ParallelMachines && shop.goal == Goal::Makespan &&
         shop.hasOnly(kAvailability) && shop.machineCount() > 1 &&
         128.0 * shop.jobCount() * shop.machineCount() <= bytes;
}

Loads::Loads(const Shop& shop, Context& context)
    : shop_(shop), times_(jobCount() * machineCount(), kInfinity), worths_(machineCount(), 1) {
  for (int job = 0; job < jobCount(); ++job)
    shop.forEachMachine(
        job, [&](int machine, double time) { times_[job * machineCount() + machine] = inTicks(time); });
  if (shop.stationCount() > 1) findWorths(context);
}

double Loads::inTicks(double time) const {
  return shop_.timeGrid().exists() ? std::rint(time * shop_.timeGrid().ticksPerUnit) : time;
}

double Loads::inUnits(double ticks) const {
  return shop_.timeGrid().exists() ? ticks / shop_.timeGrid().ticksPerUnit : ticks;
}

double Loads::below(double objective) const {
  return shop_.timeGrid().exists() ? inTicks(objective) - 1 : objective * (1 - 1e-9);
}

double Loads::leastCost(int job) const {
  double least = kInfinity;
  for (int machine = 0; machine < machineCount(); ++machine)
    least = std::min(least, worths_[machine] * time(job, machine));
  return least;
}

/// Each job goes where it costs least, and a machine that gets more than its share becomes dearer.
void Loads::findWorths(Context& context) {
  const int passes = std::clamp(10'000'000 / countOf(times_), 30, 400);
  std::vector<double> ends(machineCount());
  for (int pass = 0; pass < passes && !context.spend(Work{2} * countOf(times_)); ++pass) {
    for (int machine = 0; machine < machineCount(); ++machine) ends[machine] = -room(machine, 0);
    for (int job = 0; job < jobCount(); ++job) {
      const double least = leastCost(job);
      int machine = 0;
      while (worths_[machine] * time(job, machine) > least) ++machine;
      ends[machine] += time(job, machine);
    }
    const double mean = std::inner_product(ends.begin(), ends.end(), worths_.begin(), 0.0) / machineCount();
    if (mean == 0) return;
    const double rate = 0.3 * std::pow(0.003, static_cast<double>(pass) / passes);
    double total = 0;
    for (int machine = 0; machine < machineCount(); ++machine)
      total += worths_[machine] *= 1 + rate * std::min(ends[machine] / mean - 1, 1.0);
    for (double& worth : worths_) worth *= machineCount() / total;
  }
}

Plan Loads::planOf(const Sequence& machines) {
  Plan plan(machines.size());
  for (int job = 0; job < countOf(plan); ++job) plan[job] = placement(job, machines[job]);
  return plan;
}

}  // namespace schedlab::shop
