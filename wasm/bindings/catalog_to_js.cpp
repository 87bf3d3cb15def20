#include <array>

#include "to_js.hpp"

namespace schedlab::bindings {

val toJs(const Text& text) {
  return Object().with("en", text.en).with("zh", text.zh);
}

val toJs(const Error& error) {
  constexpr std::array kCodes{"invalid-input", "unsupported", "too-large"};
  return Object()
      .with("code", kCodes[static_cast<int>(error.code)])
      .with("path", error.path)
      .with("text", error.text);
}

val toJs(const std::pair<std::string, Error>& refusal) {
  return Object().with("solver", refusal.first).with("error", refusal.second);
}

val toJs(const Choice& choice) {
  return Object().with("value", choice.value).with("label", choice.label);
}

val toJs(const Field& field) {
  constexpr std::array kTypes{"number", "integer", "list", "choice", "flag", "indices", "group", "tables"};
  const bool isChoice = field.type == FieldType::Choice;
  return Object()
      .with("name", field.name)
      .with("label", field.label)
      .with("symbol", field.symbol)
      .with("type", kTypes[static_cast<int>(field.type)])
      .with("min", field.min)
      .with("max", isChoice ? countOf(field.choices) - 1 : field.max)
      .with("default", isChoice && field.fallback
                           ? toJs(field.choices[static_cast<int>(*field.fallback)].value)
                           : toJs(field.fallback))
      .with("optional", field.optional || field.fallback.has_value())
      .with("choices", field.choices)
      .with("fields", field.fields);
}

val toJs(const MeasureInfo& measure) {
  return Object()
      .with("id", measure.id)
      .with("name", measure.name)
      .with("symbol", measure.symbol)
      .with("needsDueDates", measure.needsDueDates)
      .with("readsWeights", measure.readsWeights);
}

val toJs(const Classification& classification) {
  constexpr std::array kDifficulties{"easy", "hard", "unknown"};
  return Object()
      .with("notation", classification.notation)
      .with("difficulty", kDifficulties[static_cast<int>(classification.difficulty)])
      .with("text", classification.text);
}

val toJs(const SolverInfo& solver) {
  constexpr std::array kKinds{"alias", "heuristic", "exact"};
  return Object()
      .with("id", solver.id)
      .with("name", solver.name)
      .with("summary", solver.summary)
      .with("kind", kKinds[static_cast<int>(solver.kind)])
      .with("published", solver.published)
      .with("credit", solver.credit)
      .with("condition", solver.condition)
      .with("sizeLimit", solver.sizeLimit)
      .with("options", solver.options)
      .with("pseudocode", solver.pseudocode)
      .with("reference", solver.reference)
      .with("cooperates", solver.cooperates);
}

val toJs(const Model* model) {
  constexpr std::array kWork{"units", "time", "times", "time-or-times", "operations"};
  constexpr std::array kStations{"one", "times", "count-or-times", "routes"};
  const std::array kNullTimes{val::null(), val("no-visit"), val("cannot-run")};
  const ModelInfo& info = model->info();
  std::vector<std::string> groups;
  if (!info.features.empty()) groups.emplace_back("shop");
  if (info.fromPaper) groups.emplace_back("paper");
  const val sizeLimits = Object()
                             .with("items", limits::kItems)
                             .with("machines", limits::kMachines)
                             .with("operations", limits::kOperations)
                             .with("units", limits::kUnits)
                             .with("value", limits::kValue)
                             .with("families", limits::kFamilies)
                             .with("setupEntries", limits::kSetupEntries);
  return Object()
      .with("id", info.id)
      .with("name", info.name)
      .with("notation", info.notation)
      .with("description", info.description)
      .with("reference", info.reference)
      .with("groups", groups)
      .with("objective", info.objectives.front().name)
      .with("objectives", info.objectives)
      .with("measures", info.measures)
      .with("work", kWork[static_cast<int>(info.work)])
      .with("stations", kStations[static_cast<int>(info.stations)])
      .with("nullTime", kNullTimes[static_cast<int>(info.nullTime)])
      .with("schedule", info.planned ? "plan" : "sequence")
      .with("itemKey", info.itemKey)
      .with("parameters", info.parameters)
      .with("itemFields", info.itemFields)
      .with("features", info.features)
      .with("itemFeatures", info.itemFeatures)
      .with("generatorOptions", info.generatorOptions)
      .with("solvers", info.solvers)
      .with("limits", sizeLimits);
}

}  // namespace schedlab::bindings
