#include "common/paper_measures.hpp"

#include "common/fields.hpp"
#include "common/measures.hpp"

namespace schedlab {
namespace {

Values measuresByJob(const Schedule& batches) {
  Schedule jobs{.operations = batches.operations};
  jobs.items.reserve(jobs.operations.size());
  for (const Operation& job : jobs.operations) jobs.items.push_back({.completion = job.end});
  measure(jobs, {}, {0.0});
  return jobs.measures;
}

}  // namespace

void addPaperMeasures(Schedule& schedule, const InstanceData& data, const ModelInfo& model) {
  for (Operation& operation : schedule.operations) operation.step = operation.machine;
  const int machines = model.stations == StationCount::One ? 1 : countOf(data.times.front());
  measure(schedule, data.column(fields::weight()), std::vector<double>(machines));
  Values all = schedule.operations.front().job ? measuresByJob(schedule) : schedule.measures;
  // Summed in another order, it could differ from the objective in its last digit.
  all[model.objectives.front().id] = schedule.objective;
  schedule.measures.clear();
  for (const MeasureInfo& applying : model.measures) {
    if (const auto found = all.find(applying.id); found != all.end()) schedule.measures.insert(*found);
  }
}

}  // namespace schedlab
