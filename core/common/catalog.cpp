#include "common/catalog.hpp"

#include <algorithm>

namespace schedlab {

std::vector<MeasureInfo> sharedObjectives() {
  return {{"makespan", say("measure.makespan"), "Cmax"},
          {"total-completion", say("measure.totalCompletion"), "ΣC"},
          {"weighted-completion", say("measure.weightedCompletion"), "ΣwC", false, true},
          {"max-lateness", say("measure.maxLateness"), "Lmax", true},
          {"total-tardiness", say("measure.totalTardiness"), "ΣT", true},
          {"weighted-tardiness", say("measure.weightedTardiness"), "ΣwT", true, true},
          {"late-jobs", say("measure.lateJobs"), "ΣU", true},
          {"weighted-late-jobs", say("measure.weightedLateJobs"), "ΣwU", true, true}};
}

MeasureInfo sharedObjective(const std::string& id) {
  const std::vector<MeasureInfo> all = sharedObjectives();
  return *std::find_if(all.begin(), all.end(), [&](const MeasureInfo& measure) { return measure.id == id; });
}

bool ModelInfo::hasKey(const std::string& key) const {
  const auto holds = [&](const std::vector<Field>& fields) {
    return std::any_of(fields.begin(), fields.end(), [&](const Field& field) { return field.name == key; });
  };
  return holds(parameters) || holds(itemFields) || holds(features) || holds(itemFeatures);
}

std::vector<MeasureInfo> ModelInfo::applyingMeasures() const {
  std::vector<MeasureInfo> all = sharedObjectives();
  std::erase_if(all, [&](const MeasureInfo& measure) {
    return (measure.needsDueDates && !hasKey("due")) || (measure.readsWeights && !hasKey("weight"));
  });
  all.push_back({"mean-flow-time", say("measure.meanFlowTime")});
  all.push_back({"mean-jobs-in-system", say("measure.meanJobsInSystem")});
  all.push_back({"utilisation", say("measure.utilisation")});
  all.push_back({"idle-time", say("measure.idleTime")});
  all.push_back({"setup-time", say("measure.setupTime")});
  return all;
}

Text ModelInfo::itemNoun() const {
  return itemKey == "jobs" ? say("noun.jobs") : say("noun.batches");
}

}  // namespace schedlab
