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
  std::set<std::string> refused;
  for (const auto& [id, reason] : model.refusals(data)) refused.insert(id);
  for (const SolverInfo& solver : model.info().solvers) {
    if (refused.contains(solver.id)) continue;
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

double oneOf(Random& random, std::initializer_list<double> values) {
  return values.begin()[random.below(countOf(values))];
}

}  // namespace schedlab::testing
