#pragma once

#include <optional>
#include <string>
#include <vector>

#include "common/typed_model.hpp"
#include "shop/plan.hpp"
#include "shop/shop.hpp"

/// What the textbook methods of all shops share. A method decides from the data that its book knows.
/// Whatever else the instance has still counts when the plan is timed, and takes away the theorem.
namespace schedlab::shop {

/// A method's row. Its name, summary and pseudocode are the phrases `method.<id>.*`.
struct Method {
  std::string id;
  std::string credit;
  std::string reference;
  Solution (*run)(const Shop&, Context&) = nullptr;
  bool (*applies)(const Shop&) = nullptr;
  std::optional<Text> condition{};
  /// `Exact` only if it proves every instance that it accepts.
  SolverKind kind = SolverKind::Heuristic;
  std::vector<Field> options{};
  /// Takes the place of the phrase.
  std::vector<Text> pseudocode{};
};

std::vector<Solver<Shop>> rowsOf(const std::vector<Method>& methods);

/// The theorem whose phrase is `theorem.<id>`, if its conditions hold.
std::optional<Proof> theoremIf(bool holds, const std::string& id);

/// How every method ends, at this line of its pseudocode. Jobs that come before their `after` jobs are held
/// back. The plan is optimal by the theorem, unless the run was cut short, or if it meets a lower bound.
Solution concluded(const Shop& shop, Context& context, int line, Plan plan, std::optional<Proof> theorem = {},
                   double ownBound = -kInfinity);

/// For a method that can take long on a large shop, so that an abort or a time limit still has a fair plan.
void offerStandIn(const Shop& shop, Context& context);

/// Keeps to the plan's order as far as `after` allows.
Plan obeyingPrecedence(const Shop& shop, const Plan& plan);

inline int jobIn(const Shop& shop, int entry) {
  return shop.sequenced() ? entry : shop.tasks[taskIn(entry)].job;
}

inline bool runsWholeJobs(const Shop& shop) {
  return !shop.preemptive;
}

inline bool mayInterrupt(const Shop& shop) {
  return shop.preemptive;
}

bool hasDueDates(const Shop& shop);

/// Whether every task can run on every machine, in the same time.
bool hasIdenticalMachines(const Shop& shop);

}  // namespace schedlab::shop
