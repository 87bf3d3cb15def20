#include "common/measures.hpp"

#include <algorithm>
#include <cmath>

namespace schedlab {
namespace {

/// Zero if only rounding parts the two.
double excessOver(double value, double level) {
  return std::abs(value - level) <= toleranceAt(value) ? 0 : value - level;
}

void measureItems(Schedule& schedule, const std::vector<double>& weights) {
  double makespan = 0;
  double flowTime = 0;
  double maxLateness = -kInfinity;
  struct Sum {
    double plain = 0;
    double weighted = 0;
  } completion, tardiness, late;
  for (int index = 0; index < countOf(schedule.items); ++index) {
    ScheduledItem& item = schedule.items[index];
    if (item.due && !item.lateness) item.lateness = excessOver(item.completion, *item.due);
    item.flowTime = item.completion - item.release;
    item.tardiness = std::max(0.0, item.lateness.value_or(0));
    const auto add = [&](Sum& sum, double value) {
      sum.plain += value;
      sum.weighted += value * (weights.empty() ? 1 : weights[index]);
    };
    add(completion, item.completion);
    add(tardiness, item.tardiness);
    add(late, item.tardiness > 0 ? 1 : 0);
    makespan = std::max(makespan, item.completion);
    maxLateness = std::max(maxLateness, item.lateness.value_or(-kInfinity));
    flowTime += item.flowTime;
  }
  schedule.measures = {{"makespan", makespan},
                       {"total-completion", completion.plain},
                       {"weighted-completion", completion.weighted},
                       {"total-tardiness", tardiness.plain},
                       {"weighted-tardiness", tardiness.weighted},
                       {"late-jobs", late.plain},
                       {"weighted-late-jobs", late.weighted},
                       {"mean-flow-time", flowTime / countOf(schedule.items)},
                       {"mean-jobs-in-system", makespan > 0 ? flowTime / makespan : 0}};
  if (maxLateness > -kInfinity) schedule.measures["max-lateness"] = maxLateness;
}

}  // namespace

void measure(Schedule& schedule, const std::vector<double>& weights, const std::vector<double>& available) {
  measureItems(schedule, weights);
  const double makespan = schedule.measures.at("makespan");
  double capacity = 0;
  double processing = 0;
  double setups = 0;
  for (const double from : available) capacity += std::max(0.0, makespan - from);
  for (const Operation& operation : schedule.operations)
    (operation.setup ? setups : processing) += operation.end - operation.start;
  schedule.measures["utilisation"] = capacity > 0 ? std::min(1.0, processing / capacity) : 0;
  schedule.measures["idle-time"] = std::max(0.0, excessOver(capacity, processing + setups));
  schedule.measures["setup-time"] = setups;
}

}  // namespace schedlab
