#include "shop/graph_solvers.hpp"

#include <algorithm>
#include <optional>
#include <stdexcept>

#include "shop/exact/clause_learning/bound_probe.hpp"
#include "shop/goal.hpp"
#include "shop/search/improver.hpp"
#include "shop/solvers.hpp"

namespace schedlab::shop {
namespace {

/// Past these, one move or the setting up of the constraints would take too long between looks at the clock.
constexpr int kMostTabuTasks = tabu::Graph::kMostTasks;
constexpr double kMostOrderings = 110'000;

constexpr Work kFirstGraphTurn = kMillisecond / 4;
constexpr Work kLongestGraphTurn = 32 * kMillisecond;

bool hasFixedTimes(const Shop& shop) {
  return hasGraphSolvers(shop.layout) && Ticks::of(shop).has_value();
}

template <class Value>
Value required(std::optional<Value> value) {
  if (!value) throw std::logic_error("The shop does not suit this solver.");
  return *std::move(value);
}

}  // namespace

bool suitsTabuSearch(const Shop& shop) {
  return !countsLateJobs(shop.goal) && !shop.has(kPrecedence) && shop.taskCount() <= kMostTabuTasks &&
         tabu::Walk::modeCountOf(shop) <= 20 * kMostTabuTasks && hasGraphSolvers(shop.layout) &&
         Scale::of(shop);
}

bool suitsClauseLearning(const Shop& shop) {
  return clauses::Encoding::sizeOf(shop) <= kMostOrderings && hasFixedTimes(shop);
}

/// It gives up after a fruitless stretch that grows quickly with the shop, so that a toy returns at once.
Solution tabuSearch(const Shop& shop, Context& context) {
  startSolving(shop, context);
  const double patience = 200 * std::pow(shop.taskCount(), 4);
  tabu::Population population(shop, required(Scale::of(shop)), context);
  for (Work turn = kFirstGraphTurn, quiet = 0; !context.mustStop() && static_cast<double>(quiet) < patience;
       turn = std::min(2 * turn, kLongestGraphTurn)) {
    const double before = context.bestObjective();
    context.phase(turn, [&] { population.run(); });
    quiet = context.bestObjective() < before ? 0 : quiet + turn;
  }
  return context.solution();
}

Solution clauseLearning(const Shop& shop, Context& context) {
  const Ticks ticks = required(Ticks::of(shop));
  const double orderings = clauses::Encoding::sizeOf(shop);
  startSolving(shop, context);
  Improver improver(shop, context);
  // On a large shop the search often meets the bound in the time that the constraints would take to set up.
  improver.takeTurn(static_cast<Work>(5000 * orderings));
  if (context.mustStop() || !context.claimMemory(clauses::ClauseSearch::bytesFor(shop)))
    return context.solution();

  clauses::ClauseSearch proof(shop, ticks, context);
  clauses::BoundProbe probe(proof, ticks, context);
  for (Work turn = kFirstGraphTurn; !context.mustStop() && proof.canGoOn();
       turn = std::min(2 * turn, kLongestGraphTurn)) {
    const bool inReach = !context.usesHeuristics() || probe.expectsProof() || improver.hasSettled();
    context.phase(inReach ? turn : turn / 32, [&] { proof.run(); });
    context.heuristic(inReach ? turn / 8 : turn / 16, [&] { probe.run(); });
    if (proof.canGoOn()) improver.takeTurn(inReach ? turn / 3 : turn);
  }
  return context.solutionOf(proof);
}

std::vector<Solver<Shop>> graphSolvers() {
  return {{{.id = "tabu-search",
            .name = say("shop.tabuSearch.name"),
            .summary = say("shop.tabuSearch.summary"),
            .credit = "Zhang, Li, Guan and Rao (2007); Peng, Lü and Cheng (2015)",
            .condition = say("shop.tabuSearch.condition", {kMostTabuTasks})},
           tabuSearch,
           suitsTabuSearch},
          {{.id = "clause-learning",
            .name = say("shop.clauseLearning.name"),
            .summary = say("shop.clauseLearning.summary"),
            .kind = SolverKind::Exact,
            .credit = "Siala, Artigues and Hebrard (2015)",
            .condition = say("shop.clauseLearning.condition", {kMostOrderings})},
           clauseLearning,
           suitsClauseLearning}};
}

}  // namespace schedlab::shop
