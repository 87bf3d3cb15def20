#include "shop/graph_solvers.hpp"

#include <cmath>
#include <memory>
#include <optional>
#include <stdexcept>

#include "shop/exact/clause_learning/bound_probe.hpp"
#include "shop/goal.hpp"
#include "shop/search/improver.hpp"
#include "shop/search/turns.hpp"
#include "shop/solvers.hpp"

namespace schedlab::shop {
namespace {

/// Past these, one move or the setting up of the constraints would take too long between looks at the clock.
constexpr int kMostTabuTasks = tabu::Graph::kMostTasks;
constexpr double kMostOrderings = 110'000;

constexpr Work kLongestGraphTurn = 32 * kMillisecond;

bool hasFixedTimes(const Shop& shop) {
  return hasGraphSolvers(shop.layout) && Ticks::of(shop).has_value();
}

template <class Value>
Value required(std::optional<Value> value) {
  if (!value) throw std::logic_error("The shop does not suit this solver.");
  return *std::move(value);
}

/// Shares each turn between the proof, the bound and the search, by whether the proof seems within reach.
class ClausesAndSearch {
 public:
  ClausesAndSearch(const Shop& shop, Context& context, std::shared_ptr<Improver> improver)
      : context_(context),
        improver_(std::move(improver)),
        ticks_(required(Ticks::of(shop))),
        proof_(shop, ticks_, context),
        probe_(proof_, ticks_, context) {}

  std::optional<Solution> takeTurn() {
    const Work turn = lengths_.next();
    const bool inReach = !context_.usesHeuristics() || probe_.expectsProof() || improver_->hasSettled();
    context_.phase(inReach ? turn : turn / 32, [&] { proof_.run(); });
    context_.heuristic(inReach ? turn / 8 : turn / 16, [&] { probe_.run(); });
    // In a team the other workers do the searching.
    const Work besideProof = context_.team().size > 1 ? turn / 16 : turn / 3;
    if (proof_.canGoOn()) improver_->takeTurn(inReach ? besideProof : turn);
    if (proof_.canGoOn() && !context_.mustStop()) return std::nullopt;
    return context_.solutionOf(proof_);
  }

 private:
  Context& context_;
  std::shared_ptr<Improver> improver_;
  Ticks ticks_;
  clauses::ClauseSearch proof_;
  clauses::BoundProbe probe_;
  TurnLengths lengths_{kLongestGraphTurn};
};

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
  const auto population = std::make_shared<tabu::Population>(shop, required(Scale::of(shop)), context);
  return searchInTurns(context, TurnLengths(kLongestGraphTurn), patience, [&context, population](Work turn) {
    context.phase(turn, [&] { population->run(); });
  });
}

Solution clauseLearning(const Shop& shop, Context& context) {
  if (context.team().member > 0) return helpTheProof(shop, context);
  startSolving(shop, context);
  const auto improver = std::make_shared<Improver>(shop, context);
  // On a large shop the search often meets the bound in the time that the constraints would take to set up.
  improver->takeTurn(static_cast<Work>(5000 * clauses::Encoding::sizeOf(shop)));
  if (context.mustStop() || !context.claimMemory(clauses::ClauseSearch::bytesFor(shop)))
    return context.solution();
  return context.inTurns<ClausesAndSearch>(shop, improver);
}

std::vector<Solver<Shop>> graphSolvers() {
  return {{{.id = "tabu-search",
            .name = say("shop.tabuSearch.name"),
            .summary = say("shop.tabuSearch.summary"),
            .credit = "Zhang, Li, Guan and Rao (2007); Peng, Lü and Cheng (2015)",
            .condition = say("shop.tabuSearch.condition", {kMostTabuTasks}),
            .cooperates = true},
           tabuSearch,
           suitsTabuSearch},
          {{.id = "clause-learning",
            .name = say("shop.clauseLearning.name"),
            .summary = say("shop.clauseLearning.summary"),
            .kind = SolverKind::Exact,
            .credit = "Siala, Artigues and Hebrard (2015)",
            .condition = say("shop.clauseLearning.condition", {kMostOrderings}),
            .cooperates = true},
           clauseLearning,
           suitsClauseLearning}};
}

}  // namespace schedlab::shop
