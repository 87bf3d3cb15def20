#include "support/oracle.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace schedlab::testing {
namespace {

void checkOutcome(const Model& model, const InstanceData& data, const Outcome& outcome, double optimum) {
  CAPTURE(outcome.objective);
  CAPTURE(outcome.lowerBound);
  CAPTURE(optimum);
  CHECK(model.evaluate(data, outcome.sequence).objective == outcome.objective);
  CHECK((outcome.objective >= optimum || near(outcome.objective, optimum)));
  CHECK((outcome.lowerBound <= optimum || near(outcome.lowerBound, optimum)));
  if (outcome.proof) CHECK(near(outcome.objective, optimum));
}

std::vector<const SolverInfo*> solversFor(const Model& model, const InstanceData& data) {
  std::set<std::string> refused;
  for (const auto& [id, reason] : model.refusals(data)) refused.insert(id);
  std::vector<const SolverInfo*> solvers;
  for (const SolverInfo& solver : model.info().solvers) {
    if (!refused.contains(solver.id)) solvers.push_back(&solver);
  }
  return solvers;
}

}  // namespace

double bruteForce(int count, const Objective& objective) {
  Sequence sequence = inputOrder(count);
  double least = kInfinity;
  do {
    least = std::min(least, objective(sequence));
  } while (std::next_permutation(sequence.begin(), sequence.end()));
  return least;
}

bool near(double value, double expected) {
  return std::abs(value - expected) <= 1e-11 * std::max(1.0, std::abs(expected));
}

Settings settingsFor(const std::string& solver, Values options) {
  // A busy machine must not change what a test sees.
  options.emplace("timeLimit", 600);
  return {.solver = solver, .options = std::move(options)};
}

void checkEverySolver(const Model& model, const InstanceData& data, double optimum) {
  for (const SolverInfo* row : solversFor(model, data)) {
    const SolverInfo& solver = *row;
    CAPTURE(solver.id);
    const bool proves = solver.kind == SolverKind::Exact || solver.id == "auto" || solver.id == "exact";
    const Outcome whole =
        model.solve(data, settingsFor(solver.id, proves ? Values{} : Values{{"iterationLimit", 20}}));
    checkOutcome(model, data, whole, optimum);
    if (!proves) continue;
    CHECK(whole.proof.has_value());
    const double steps = std::floor(0.7 * static_cast<double>(whole.nodes + whole.iterations));
    checkOutcome(model, data, model.solve(data, settingsFor(solver.id, {{"iterationLimit", steps}})),
                 optimum);
  }
}

void checkWithoutHeuristics(const Model& model, const InstanceData& data, double optimum) {
  for (const SolverInfo* solver : solversFor(model, data)) {
    if (solver->kind != SolverKind::Exact) continue;
    CAPTURE(solver->id);
    Settings settings = settingsFor(solver->id);
    settings.heuristics = false;
    for (const double ceiling : {kInfinity, optimum + 1e-9 * std::max(1.0, std::abs(optimum))}) {
      CAPTURE(ceiling);
      settings.ceiling = ceiling;
      const Outcome outcome = model.solve(data, settings);
      checkOutcome(model, data, outcome, optimum);
      CHECK(outcome.proof.has_value());
    }
  }
}

void checkStartsAndTraces(const Model& model, const InstanceData& data) {
  const Outcome best = model.solve(data, settingsFor("exact"));
  for (const SolverInfo* solver : solversFor(model, data)) {
    CAPTURE(solver->id);
    Settings settings = settingsFor(solver->id, {{"iterationLimit", 100}});
    const Outcome plain = model.solve(data, settings);
    settings.trace = true;
    CHECK(near(model.solve(data, settings).objective, plain.objective));
    settings.trace = false;
    settings.start = best.sequence;
    const Outcome started = model.solve(data, settings);
    checkOutcome(model, data, started, best.objective);
    const bool ignoresStart = solver->published && solver->kind == SolverKind::Heuristic;
    CHECK(near(started.objective, ignoresStart ? plain.objective : best.objective));
  }
}

std::map<std::string, int> wordsIn(const Trace& trace) {
  std::map<std::string, int> counts;
  for (const Step& step : trace.steps) {
    for (const auto& [name, value] : step.fields()) {
      if (const auto* word = std::get_if<std::string>(&value)) ++counts[*word];
    }
  }
  return counts;
}

double oneOf(Random& random, std::initializer_list<double> values) {
  return values.begin()[random.below(countOf(values))];
}

}  // namespace schedlab::testing
